"""The benchmark's arithmetic gives known answers, and each of its verdicts can fail."""

import asyncio
from types import SimpleNamespace

import pytest

import emulator
from tools.benchmark import figures, table
from tools.benchmark.figures import MeasureError
from tools.benchmark.subject import Log, Subject

QUERY, OTHER = b"\x02AD01;Q$S\x03", b"\x02AD02;Q$S\x03"
REPLY = b"\x022\x03"
# 0.5 s of gap, 50 ms to reply, and 13 bytes of 10 bits at 9600 baud.
SLOT = 0.5635417


def log_of(*requests):
    return [
        entry
        for time, request in requests
        for entry in ((time, "request", request), (time + 0.07, "reply", REPLY))
    ]


def polled_every(seconds, count=100):
    return log_of(*((n * seconds, QUERY) for n in range(count)))


def test_a_slot_is_the_gap_and_one_exchange():
    window = figures.exchanges(polled_every(3), 0, 300)
    assert figures.mean_slot(window) == pytest.approx(SLOT)


def test_an_unanswered_request_is_no_exchange_but_counts_as_a_request():
    log = [(0, "request", OTHER), *log_of((10, QUERY))]
    assert [e.request for e in figures.exchanges(log, 0, 60)] == [QUERY]
    assert figures.per_minute(log, 0, 60) == 2


@pytest.mark.parametrize(("every", "rate"), [(0.5, 120), (2, 30)])
def test_requests_per_minute(every, rate):
    assert figures.per_minute(polled_every(every), 10, 40) == rate


@pytest.mark.parametrize(
    ("slots", "share", "holds"), [(1, 1, True), (1.25, 0.8, False)]
)
def test_pauses_lower_the_share_of_slots(slots, share, holds):
    window = figures.exchanges(polled_every(slots * SLOT), 0, 50)
    assert figures.share_used(window, 0) == pytest.approx(share)
    assert table.SLOTS_USED.judge(figures.share_used(window, 0), "").holds is holds


def in_slots(*requests):
    return figures.exchanges(log_of(*((n * SLOT, r) for n, r in requests)), 0, 99)


def test_one_slow_round_of_one_projector_is_the_figure():
    window = in_slots(
        (0, QUERY), (1, OTHER), (2, QUERY), (4, QUERY), (8, OTHER), (9, QUERY)
    )
    assert figures.longest_wait(window, [QUERY, OTHER], 0) == 7
    assert figures.first_time_for_all(window, [QUERY, OTHER]) == pytest.approx(
        2 * SLOT - 0.5
    )


def test_a_value_that_is_no_longer_read_waits_until_the_end():
    window = in_slots((0, OTHER), (1, OTHER), *((n, QUERY) for n in range(2, 30)))
    assert figures.longest_wait(window, [QUERY, OTHER], 0) == 28


def test_a_long_exchange_is_one_slot():
    long = QUERY + b"x" * 96
    log = log_of(
        (0, QUERY), (SLOT, long), (2 * SLOT + 0.1, QUERY), (3 * SLOT + 0.1, OTHER)
    )
    assert figures.longest_wait(figures.exchanges(log, 0, 9), [QUERY], 0) == 2


def test_the_busiest_minute_can_begin_at_any_second():
    log = log_of(*((time, QUERY) for time in (0, 50, 55, 65, 70, 110, 200)))
    assert figures.busiest_minute(log) == 4


def test_lan_requests_are_equal_whatever_their_digests():
    log = Log()
    log.append((1, "request", b"a" * 32 + b"00QPW\r"))
    log.append((2, "request", b"b" * 32 + b"00QPW\r"))
    assert figures.last_new_query(log, 0) == 1


def test_the_event_loops_thread_need_not_be_listed_first():
    threads = [SimpleNamespace(id=number) for number in (10002, 9998, 9999)]
    assert figures.main_thread(threads, 9998).id == 9998


def test_the_event_loop_must_have_done_most_of_the_work():
    figures.check_loop_share(0.067, 0.068)
    for loop in (0, 0.03, 0.08):
        with pytest.raises(MeasureError, match="do not fit"):
            figures.check_loop_share(loop, 0.068)


def test_a_read_of_all_ends_with_its_last_new_query():
    log = log_of((0, OTHER), (1, QUERY), (2, OTHER), (3, QUERY), (4, OTHER))
    assert figures.last_new_query(log, 0) == 1
    assert figures.last_new_query(log, 0.5) == 2


def test_the_phases_are_even_within_one_cycle_when_spread_over_four():
    phases = sorted(4 * phase % 1 for phase in figures.spread(31))
    assert phases == pytest.approx([n / 31 for n in range(31)])
    assert figures.spread(4) == [0.125, 0.375, 0.625, 0.875]


def test_a_fixed_cost_hides_no_growth():
    linear = figures.growth({n: 500 + 2 * n for n in (1, 10, 100)})
    square = figures.growth({n: 500 + n * n for n in (1, 10, 100)})
    assert (linear, square) == (1, 10)


def test_blocking_calls_are_counted():
    log = (
        "WARNING Detected blocking call to open with args ('x',) inside the event loop\n"
        "WARNING We found a custom integration\n"
        "RuntimeError: Caught blocking call to sleep with args (1,)\n"
    )
    assert figures.blocking_calls(log) == 2


@pytest.mark.parametrize(
    "figure",
    [
        lambda: figures.per_minute(polled_every(1), 200, 260),
        lambda: figures.exchanges([(0, "request", QUERY)], 0, 60),
        lambda: figures.growth({1: 5, 10: 5, 100: 4}),
        lambda: figures.longest_wait(
            in_slots((0, QUERY), (1, QUERY), (2, QUERY)), [QUERY, OTHER], 0
        ),
        lambda: figures.first_time_for_all(in_slots((0, QUERY)), [QUERY, OTHER]),
        lambda: figures.blocking_calls(""),
    ],
)
def test_doing_nothing_gives_no_figure(figure):
    with pytest.raises(MeasureError):
        figure()


@pytest.mark.parametrize(
    ("target", "hit", "miss"),
    [
        (table.COMMAND_WAIT, 1.1, 1.101),
        (table.POWER_CHANGE, 0.85, 0.851),
        (table.INPUT_CHANGE, 5, 5.001),
        (table.REQUESTS_ON, 0.6, 0.601),
        (table.REQUESTS_STANDBY, 0.3, 0.301),
        (table.SLOTS_USED, 0.95, 0.949),
        (table.chain_on(4, "power"), 2, 2.001),
        (table.chain_on(16, "input"), 3.5, 3.501),
        (table.chain_on(16, "AV mute"), 12, 12.001),
        (table.chain_in_standby(16), 1.1, 1.101),
        (table.CUE_DEAD, 2, 2.001),
        (table.CUE_STARTING, 2, 2.001),
        (table.QUICK_POWER_CHANGE, 0.999, 1),
        (table.QUICK_INPUT_CHANGE, 0.999, 1),
        (table.QUICK_REQUESTS_ON, 1, 1.001),
        (table.QUICK_REQUESTS_STANDBY, 1, 1.001),
        (table.LAN_WAIT, 5, 4.999),
        (table.LAN_BACKUP, 5, 4.999),
        (table.HARDWARE_CHECK, 1.1, 1.101),
        (table.DILA_LAN, 20, 21),
        (table.generic_requests("pt_current", on=True), 72, 72.1),
        (table.generic_requests("pt_current", on=False), 36, 36.1),
        (table.generic_memory("cp_later"), 1.5, 1.501),
        (table.CPU, 0.1, 0.101),
        (table.MEMORY, 1.5, 1.501),
        (table.CPU_GROWTH, 1.2, 1.201),
        (table.MEMORY_GROWTH, 1.2, 1.201),
        (table.BLOCKING_CALLS, 0, 1),
        (table.BREACHES, 0, 1),
    ],
)
def test_each_target_holds_up_to_its_limit_only(target, hit, miss):
    good = target.judge(hit, "")
    assert table.exit_status([good]) == 0
    assert table.exit_status([good, target.judge(miss, "")]) == 1
    assert table.exit_status([target.judge(float("nan"), "")]) == 1


@pytest.mark.parametrize(
    ("target", "figure"),
    [
        (table.CPU_GROWTH, figures.growth({1: 0.0011, 10: 0.0076, 100: 0})),
        (table.CPU, 0),
        (table.MEMORY, -0.2),
        (table.COMMAND_WAIT, 0.1),
        (table.SLOTS_USED, 1.2),
        (table.LAN_BACKUP, 500),
        (table.chain_on(16, "power"), 0.5),
        (table.chain_in_standby(4), 0.5),
        (table.POWER_COMMAND, 0),
    ],
)
def test_a_figure_that_is_too_good_to_be_true_fails(target, figure):
    row = target.judge(figure, "")
    assert row.holds is False
    assert row.figure.startswith("implausible")


def test_only_a_count_of_faults_can_be_zero():
    targets = [each for each in vars(table).values() if isinstance(each, table.Target)]
    passing = [each for each in targets if each.judge(0, "").holds is not False]
    assert passing == [table.BLOCKING_CALLS, table.BREACHES]


def test_a_sound_figure_hides_no_implausible_one():
    assert table.HARDWARE_CHECK.judge_worst([1.0, 1.05], "").holds
    assert not table.HARDWARE_CHECK.judge_worst([1.0, 1.2], "").holds
    assert not table.HARDWARE_CHECK.judge_worst([0.2, 1.05], "").holds


def test_a_short_chain_in_standby_says_why_it_has_no_verdict():
    row = table.chain_in_standby(4).judge(1.25, "")
    assert (row.target, row.holds) == (
        "1.1 cannot be met: one more slot makes 1.25",
        None,
    )
    assert table.chain_in_standby(10).limit == 1.1


def test_a_measure_that_was_not_taken_fails_the_run():
    good, aside = table.CPU.judge(0.05, ""), table.POWER_COMMAND.judge(9, "")
    assert table.exit_status([good, aside]) == 0
    assert table.exit_status([good, table.not_taken("wait", "silence")]) == 1
    assert table.exit_status([aside]) == 1


def test_the_table():
    rows = [table.CPU.judge(0.1234, "busy"), table.BREACHES.judge(0, "in 9 requests")]
    assert table.markdown(rows).splitlines() == [
        "| Measure | Target | Figure | Holds |",
        "|---|---|---|---|",
        "| 100 projectors: share of a core | ≤ 10% | 12.3% (busy) | **no** |",
        "| Pacing breaches | 0 | 0 (in 9 requests) | yes |",
    ]


async def test_a_change_that_is_never_shown_or_shown_early_gives_no_time(clock):
    subject = Subject(emulator.create("pt_rz470"), Log(), b"Q$S")
    subject.show("power", False)
    later = asyncio.get_running_loop().call_later

    with pytest.raises(MeasureError, match="shown wrongly"):
        await subject.time_to_show("power", False, lambda: None)
    with pytest.raises(MeasureError, match="not shown"):
        await subject.time_to_show("power", True, lambda: None)
    with pytest.raises(MeasureError, match="no request"):
        await subject.log.next_request(b"Q$S")

    later(1, subject.log.append, (1, "request", b"QIN"))
    later(2, subject.log.append, (2, "request", QUERY))
    assert await subject.log.next_request(b"Q$S") == 2
