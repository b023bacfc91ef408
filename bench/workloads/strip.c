// The pixels alone.
#include "strip.h"

int main(void) {
    send_pixels();
}
