# Changes the interpreter's own modules and classes, which are constant and have no room for more names.
import sys
import _native

# The collector does not look in constant tables.
_kept = []


def extend(owner, **members):
    """Adds names to a built-in module or class, or replaces them."""
    entries = {name: value for name, value in owner.__dict__.items()}
    entries.update(members)
    _kept.append(entries)
    _native.boot_replace_entries(id(owner.__dict__), id(entries))


def attribute_tuple(*fields):
    """A tuple whose items have names, from pairs. Unlike a namedtuple, it prints without a class's name."""
    names, values = zip(*fields)
    return _native.boot_attribute_tuple(id(sys.implementation), names, [id(value) for value in values])
