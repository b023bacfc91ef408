# The event loop. `_asyncio.Task` finds cur_task, _task_queue and CancelledError here by name.
#
# A task's `data` is what it waits on (with a remove method), or the exception to throw into it, or how it ended.
# Its `state` is True while it runs unwatched, a queue of tasks or a callback while it is watched, None once it has
# ended unwatched, and False once its outcome has been taken.
import select as _select
import _native
import _runtime
from _asyncio import Task, TaskQueue
from time import ticks_add, ticks_diff, ticks_ms as ticks


class CancelledError(BaseException):
    pass


class TimeoutError(Exception):
    pass


_TASK_ENDINGS = (Exception, CancelledError)
_QUIET_ENDINGS = (StopIteration, CancelledError)
# With nothing due, only a callback or the other thread can wake a task. A board looks this often.
_IDLE_US = 3000


def _pause(until):
    _task_queue.push(cur_task, until)
    yield


class _SharedPause:
    """Does what _pause does, for a sleep while the heap is locked. It must be awaited at once."""

    def __init__(self):
        self.until = None

    def __iter__(self):
        return self

    def __next__(self):
        until, self.until = self.until, None
        if until is None:
            raise StopIteration
        _task_queue.push(cur_task, until)


_shared_pause = _SharedPause()


def sleep_ms(ms):
    until = ticks_add(ticks(), max(ms, 0))
    try:
        return _pause(until)
    except MemoryError:
        _shared_pause.until = until
        return _shared_pause


def sleep(seconds):
    return sleep_ms(int(seconds * 1000))


class _StreamWaits:
    def __init__(self):
        self.waits = []  # of (task, stream, event)

    def queue_read(self, stream):
        self._add(stream, _select.POLLIN)

    def queue_write(self, stream):
        self._add(stream, _select.POLLOUT)

    def _add(self, stream, event):
        self.waits.append((cur_task, stream, event))
        cur_task.data = self

    def remove(self, task):
        self.waits = [wait for wait in self.waits if wait[0] is not task]

    def wake_ready(self):
        for task, stream, event in self.waits:
            if _select._events(stream, event):
                self.remove(task)
                _task_queue.push(task)


def create_task(coroutine):
    if not hasattr(coroutine, "send"):
        raise TypeError("coroutine expected")
    task = Task(coroutine, globals())
    _task_queue.push(task)
    return task


def _promote_to_task(awaitable):
    return awaitable if isinstance(awaitable, Task) else create_task(awaitable)


def current_task():
    if cur_task is None:
        raise RuntimeError("no running event loop")
    return cur_task


def _next_task(main):
    while True:
        if _io_queue.waits:
            _io_queue.wake_ready()
        task = _task_queue.peek()
        if not task and not _io_queue.waits:
            if main is None or main.done():
                return None
            _native.doze_us(_IDLE_US)
            continue
        wait_ms = ticks_diff(task.ph_key, ticks()) if task else 1
        if wait_ms <= 0:
            return _task_queue.pop()
        # The last millisecond is taken in steps, so as not to sleep far past the tick.
        _native.doze_us(250 if wait_ms == 1 or _io_queue.waits else (wait_ms - 1) * 1000)


def _finish(task, outcome, is_main):
    watchers = task.state
    task.data = outcome
    if callable(watchers):
        task.state = False
        watchers(task, outcome)
        return
    if watchers is not True and watchers.peek():
        task.state = False
        while watchers.peek():
            _task_queue.push(watchers.pop())
        return
    task.state = False if is_main else None
    if not is_main and not isinstance(outcome, _QUIET_ENDINGS):
        # It comes round once more, by when something may have awaited it.
        _task_queue.push(task)
        task.data = outcome


def run_until_complete(main=None):
    global cur_task
    caller = cur_task
    try:
        while True:
            task = cur_task = _next_task(main)
            if task is None:
                return None
            if task.done():
                if task.state is None:
                    context = {"message": "Task exception wasn't retrieved", "exception": task.data, "future": task}
                    Loop.call_exception_handler(context)
                continue
            thrown = task.data
            task.data = None
            try:
                if isinstance(thrown, BaseException) or thrown is CancelledError:
                    task.coro.throw(thrown)
                else:
                    task.coro.send(None)
            except _TASK_ENDINGS as outcome:
                _finish(task, outcome, task is main)
                if task is not main:
                    continue
                if isinstance(outcome, StopIteration):
                    return outcome.value
                raise
    finally:
        cur_task = caller


def run(coroutine):
    return run_until_complete(create_task(coroutine))


async def _nothing():
    pass


class Loop:
    _handler = None
    # The main task of run_forever(), which only stop() queues.
    _last_task = None

    def create_task(coroutine):
        return create_task(coroutine)

    def run_forever():
        Loop._last_task = Task(_nothing(), globals())
        run_until_complete(Loop._last_task)

    def run_until_complete(awaitable):
        return run_until_complete(_promote_to_task(awaitable))

    def stop():
        task, Loop._last_task = Loop._last_task, None
        if task:
            _task_queue.push(task)

    def close():
        pass

    def set_exception_handler(handler):
        Loop._handler = handler

    def get_exception_handler():
        return Loop._handler

    def default_exception_handler(loop, context):
        print(context["message"])
        print("future:", context["future"], "coro=", context["future"].coro)
        _runtime.report(context["exception"])

    def call_exception_handler(context):
        (Loop._handler or Loop.default_exception_handler)(Loop, context)


def get_event_loop(runq_len=0, waitq_len=0):
    return Loop


def new_event_loop():
    global _task_queue, _io_queue
    _task_queue = TaskQueue()
    _io_queue = _StreamWaits()
    return Loop


cur_task = None
new_event_loop()
