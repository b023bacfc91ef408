/**
 * What the SDK's CMake files choose for a Pico with stdio on UART0. Paths are relative to the SDK's src/.
 * test/sdk.test.ts compares these lists with CMake's own.
 */
import { PICO_BOARD } from '@pico-playground/devices';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const TARGET_FLAGS = ['-mcpu=cortex-m0plus', '-mthumb', '-mfloat-abi=soft'];

/**
 * What pico_stdlib brings. These are linked as plain objects: from an archive, the linker would leave out
 * initialisers that nothing calls by name, and keep weak defaults in place of their replacements.
 */
export const RUNTIME_SOURCES = words(`
  rp2_common/pico_stdlib/stdlib.c rp2_common/hardware_gpio/gpio.c rp2040/pico_platform/platform.c
  rp2_common/pico_platform_common/common.c rp2_common/pico_platform_panic/panic.c
  rp2_common/pico_platform_panic/custom_panic_function.S common/hardware_claim/claim.c
  rp2_common/hardware_sync/sync.c rp2_common/hardware_sync_spin_lock/sync_spin_lock.c
  rp2_common/hardware_irq/irq.c rp2_common/hardware_irq/irq_handler_chain.S common/pico_sync/sem.c
  common/pico_sync/lock_core.c common/pico_sync/mutex.c common/pico_sync/critical_section.c
  common/pico_time/time.c common/pico_time/timeout_helper.c rp2_common/hardware_timer/timer.c
  common/pico_util/datetime.c common/pico_util/fixed_bitset.c common/pico_util/pheap.c
  common/pico_util/queue.c rp2_common/hardware_uart/uart.c rp2_common/hardware_clocks/clocks.c
  rp2_common/hardware_pll/pll.c rp2_common/hardware_vreg/vreg.c rp2_common/hardware_watchdog/watchdog.c
  rp2_common/hardware_ticks/ticks.c rp2_common/pico_bootrom/bootrom.c rp2_common/pico_bootrom/bootrom_lock.c
  rp2_common/hardware_boot_lock/boot_lock.c rp2_common/hardware_xosc/xosc.c
  rp2_common/hardware_divider/divider.S rp2_common/pico_runtime/runtime.c
  rp2_common/pico_runtime_init/runtime_init.c rp2_common/pico_runtime_init/runtime_init_clocks.c
  rp2_common/pico_runtime_init/runtime_init_stack_guard.c rp2_common/pico_bit_ops/bit_ops_aeabi.S
  rp2_common/pico_divider/divider_hardware.S rp2_common/pico_double/double_aeabi_rp2040.S
  rp2_common/pico_double/double_init_rom_rp2040.c rp2_common/pico_double/double_math.c
  rp2_common/pico_double/double_v1_rom_shim_rp2040.S rp2_common/pico_int64_ops/pico_int64_ops_aeabi.S
  rp2_common/pico_float/float_aeabi_rp2040.S rp2_common/pico_float/float_init_rom_rp2040.c
  rp2_common/pico_float/float_math.c rp2_common/pico_float/float_v1_rom_shim_rp2040.S
  rp2_common/pico_malloc/malloc.c rp2_common/pico_mem_ops/mem_ops_aeabi.S rp2_common/pico_atomic/atomic.c
  rp2_common/pico_standard_binary_info/standard_binary_info.c rp2_common/pico_printf/printf.c
  rp2_common/pico_crt0/crt0.S rp2_common/pico_clib_interface/newlib_interface.c
  rp2_common/pico_clib_interface/cxa_guard.c rp2_common/pico_stdio/stdio.c
  rp2_common/pico_stdio_uart/stdio_uart.c rp2_common/pico_thread_local/thread_local.c
`);

/** Linked from an archive, so that a library and its start-up code come in only when a program calls it. */
export const OPTIONAL_SOURCES = words(`
  rp2_common/pico_multicore/multicore.c rp2_common/pico_rand/rand.c rp2_common/pico_unique_id/unique_id.c
  rp2_common/hardware_flash/flash.c rp2_common/hardware_xip_cache/xip_cache.c
  rp2_common/pico_i2c_slave/i2c_slave.c rp2_common/hardware_i2c/i2c.c rp2_common/pico_aon_timer/aon_timer.c
  rp2_common/pico_async_context/async_context_poll.c rp2_common/pico_async_context/async_context_base.c
  rp2_common/pico_async_context/async_context_threadsafe_background.c rp2_common/hardware_adc/adc.c
  rp2_common/hardware_dma/dma.c rp2_common/hardware_exception/exception.c
  rp2_common/hardware_interp/interp.c rp2_common/hardware_pio/pio.c rp2_common/hardware_rosc/rosc.c
  rp2_common/hardware_spi/spi.c rp2_common/pico_flash/flash.c rp2_common/hardware_rtc/rtc.c
`);

/** Each has an include/ directory. */
export const HEADER_LIBRARIES = words(`
  common/boot_picobin_headers common/boot_picoboot_headers common/hardware_claim
  common/pico_base_headers common/pico_binary_info common/pico_bit_ops_headers common/pico_divider_headers
  common/pico_stdlib_headers common/pico_sync common/pico_time common/pico_util rp2040/boot_stage2
  rp2040/hardware_regs rp2040/hardware_structs rp2040/pico_platform rp2_common/boot_bootrom_headers
  rp2_common/hardware_adc rp2_common/hardware_base rp2_common/hardware_boot_lock rp2_common/hardware_clocks
  rp2_common/hardware_divider rp2_common/hardware_dma rp2_common/hardware_exception
  rp2_common/hardware_flash rp2_common/hardware_gpio rp2_common/hardware_i2c rp2_common/hardware_interp
  rp2_common/hardware_irq rp2_common/hardware_pio rp2_common/hardware_pll rp2_common/hardware_pwm
  rp2_common/hardware_resets rp2_common/hardware_rosc rp2_common/hardware_rtc rp2_common/hardware_spi
  rp2_common/hardware_sync rp2_common/hardware_sync_spin_lock rp2_common/hardware_ticks
  rp2_common/hardware_timer rp2_common/hardware_uart rp2_common/hardware_vreg rp2_common/hardware_watchdog
  rp2_common/hardware_xip_cache rp2_common/hardware_xosc rp2_common/pico_aon_timer
  rp2_common/pico_async_context rp2_common/pico_atomic rp2_common/pico_bootrom rp2_common/pico_cxx_options
  rp2_common/pico_double rp2_common/pico_flash rp2_common/pico_float rp2_common/pico_i2c_slave
  rp2_common/pico_int64_ops rp2_common/pico_malloc rp2_common/pico_mem_ops rp2_common/pico_multicore
  rp2_common/pico_platform_common rp2_common/pico_platform_compiler rp2_common/pico_platform_panic
  rp2_common/pico_platform_sections rp2_common/pico_printf rp2_common/pico_rand rp2_common/pico_runtime
  rp2_common/pico_runtime_init rp2_common/pico_stdio rp2_common/pico_stdio_uart rp2_common/pico_thread_local
  rp2_common/pico_time_adapter rp2_common/pico_unique_id
`);

/** The SDK's headers test `LIB_<name>` to learn what else is linked. */
const LIBRARY_NAMES = words(`
  BOOT_STAGE2_HEADERS PICO_AON_TIMER PICO_ASYNC_CONTEXT_POLL PICO_ASYNC_CONTEXT_THREADSAFE_BACKGROUND
  PICO_ATOMIC PICO_BIT_OPS PICO_BIT_OPS_PICO PICO_CLIB_INTERFACE PICO_CRT0 PICO_CXX_OPTIONS PICO_DIVIDER
  PICO_DIVIDER_HARDWARE PICO_DOUBLE PICO_DOUBLE_PICO PICO_FLASH PICO_FLOAT PICO_FLOAT_PICO PICO_I2C_SLAVE
  PICO_INT64_OPS PICO_INT64_OPS_PICO PICO_MALLOC PICO_MEM_OPS PICO_MEM_OPS_PICO PICO_MULTICORE
  PICO_NEWLIB_INTERFACE PICO_PLATFORM PICO_PLATFORM_COMMON PICO_PLATFORM_COMPILER PICO_PLATFORM_PANIC
  PICO_PLATFORM_SECTIONS PICO_PRINTF PICO_PRINTF_PICO PICO_RAND PICO_RUNTIME PICO_RUNTIME_INIT
  PICO_STANDARD_BINARY_INFO PICO_STANDARD_LINK PICO_STDIO PICO_STDIO_UART PICO_STDLIB PICO_SYNC
  PICO_SYNC_CRITICAL_SECTION PICO_SYNC_MUTEX PICO_SYNC_SEM PICO_TIME PICO_TIME_ADAPTER PICO_UNIQUE_ID
  PICO_UTIL
`);

export const DEFINES: Record<string, string | number> = {
  ...Object.fromEntries(LIBRARY_NAMES.map((name) => [`LIB_${name}`, 1])),
  PICO_32BIT: 1,
  PICO_BOARD: `"${PICO_BOARD.id}"`,
  PICO_BUILD: 1,
  PICO_COPY_TO_RAM: 0,
  PICO_CXX_ENABLE_EXCEPTIONS: 0,
  PICO_NO_FLASH: 0,
  PICO_NO_HARDWARE: 0,
  PICO_ON_DEVICE: 1,
  PICO_RP2040: 1,
  PICO_THREAD_LOCAL_MODE_PER_THREAD: 1,
  PICO_THREAD_LOCAL_THREAD_POINTER_ARM_AEABI_CONFIRMED: 1,
  PICO_USE_BLOCKED_RAM: 0,
  PICO_XIP_RAM: 0,
};

/** Functions of libgcc and newlib that the SDK replaces with its own, or with the boot ROM's. */
export const WRAPPED_FUNCTIONS = words(`
  __clzdi2 __ctzsi2 __popcountsi2 __popcountdi2 __clz __clzl __clzsi2 __clzll __ctzdi2 __aeabi_idiv
  __aeabi_idivmod __aeabi_ldivmod __aeabi_uidiv __aeabi_uidivmod __aeabi_uldivmod __aeabi_dadd __aeabi_ddiv
  __aeabi_dmul __aeabi_drsub __aeabi_dsub __aeabi_cdcmpeq __aeabi_cdrcmple __aeabi_cdcmple __aeabi_dcmpeq
  __aeabi_dcmplt __aeabi_dcmple __aeabi_dcmpge __aeabi_dcmpgt __aeabi_dcmpun __aeabi_i2d __aeabi_ui2d
  __aeabi_d2iz __aeabi_d2uiz __aeabi_l2d __aeabi_ul2d __aeabi_d2lz __aeabi_d2ulz __aeabi_d2f sqrt cos sin
  tan atan2 exp log ldexp copysign trunc floor ceil round sincos asin acos atan sinh cosh tanh asinh acosh
  atanh exp2 log2 exp10 log10 pow powint hypot cbrt fmod drem remainder remquo expm1 log1p fma __aeabi_lmul
  __aeabi_fadd __aeabi_fdiv __aeabi_fmul __aeabi_frsub __aeabi_fsub __aeabi_cfcmpeq __aeabi_cfrcmple
  __aeabi_cfcmple __aeabi_fcmpeq __aeabi_fcmplt __aeabi_fcmple __aeabi_fcmpge __aeabi_fcmpgt __aeabi_fcmpun
  __aeabi_i2f __aeabi_ui2f __aeabi_f2iz __aeabi_f2uiz __aeabi_l2f __aeabi_ul2f __aeabi_f2lz __aeabi_f2ulz
  __aeabi_f2d sqrtf cosf sinf tanf atan2f expf logf sincosf ldexpf copysignf truncf floorf ceilf roundf
  asinf acosf atanf sinhf coshf tanhf asinhf acoshf atanhf exp2f log2f exp10f log10f powf powintf hypotf
  cbrtf fmodf dremf remainderf remquof expm1f log1pf fmaf malloc calloc realloc free memcpy memset
  __aeabi_memcpy __aeabi_memset __aeabi_memcpy4 __aeabi_memset4 __aeabi_memcpy8 __aeabi_memset8 sprintf
  snprintf vsnprintf printf vprintf puts putchar getchar
`);

/** In order of precedence: the RP2040's scripts override common ones of the same name. */
export const LINKER_SCRIPT_DIRECTORIES = [
  'rp2040/pico_platform/script_include',
  'rp2_common/pico_standard_link/script_include',
];
export const MEMORY_MAP = 'rp2040/pico_platform/memmap_default.ld';
export const BOARD_HEADER = 'boards/include/boards/pico.h';
