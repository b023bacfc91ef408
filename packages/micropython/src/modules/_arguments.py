"""Checks arguments as the firmware's C does, with the errors that it gives."""

MISSING = object()


def no_more(extra, unknown):
    if extra:
        raise TypeError("extra positional arguments given")
    if unknown:
        raise TypeError("extra keyword arguments given")


def required(name, value):
    if value is MISSING:
        raise TypeError("'%s' argument required" % name)
    return value


def first(args):
    if not args:
        raise TypeError("function missing 1 required positional arguments")
    return args[0]


def integer(value):
    """A signed machine word."""
    # range() converts its argument in just that way.
    range(value)
    return int(value)


def unsigned(value):
    """The low 32 bits of any integer."""
    return (value if isinstance(value, int) else integer(value)) & 0xFFFFFFFF


def items(value, count=None):
    if not isinstance(value, (tuple, list)):
        raise TypeError("object '%s' isn't a tuple or list" % type(value).__name__)
    if count is not None and len(value) != count:
        raise ValueError("requested length %d but object has length %d" % (count, len(value)))
    return value


def index_below(count, value, message):
    value = integer(value)
    if not 0 <= value < count:
        raise ValueError(message.format(value))
    return value


def one_for_each(instances, base, cls, identify):
    """For __new__: hardware has one object, however often it is asked for. Each of a subclass is its own."""
    if cls is not base:
        return object.__new__(cls)
    key = identify()
    if key not in instances:
        instances[key] = object.__new__(cls)
    return instances[key]


def left_out(name, **constants):
    """Stands in for something of the firmware's, so that importing it works and using it explains."""

    def refuse(*args, **kwargs):
        raise NotImplementedError(name + " is not in the built-in Python. Run the project on the official firmware.")

    return type(name.split(".")[-1], (), dict(constants, __init__=refuse))
