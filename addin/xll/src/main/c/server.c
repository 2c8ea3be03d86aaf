#include "server.h"

#include "catalog.h"
#include "launch.h"
#include "settings.h"
#include "value.h"

#include <stdlib.h>
#include <windows.h>

/* In milliseconds. */
enum { LONGEST_HELLO = 10000, LEAST_GRACE = 2000, LONGEST_PAUSE = 60000, TIME_TO_END = 250 };

enum { PAUSE_PER_WAIT = 3, MOST_GREETINGS = 3 };

typedef enum { ANSWERED, BROKEN, TIMED_OUT, INTERRUPTED, REFUSED } Outcome;

static SRWLOCK idle_lock = SRWLOCK_INIT;
static Channel *idle;

/* Held while connecting, so that many threads start one server. It guards the outage too. */
static SRWLOCK connect_lock = SRWLOCK_INIT;

/* After a wait in vain, calls fail at once for a while. Otherwise a thousand cells would each wait in turn. */
static struct {
    uint64_t until;
    Problem problem;
} outage;

/* The milliseconds to wait for a reply: the server's own time limit, and some grace. */
static uint64_t patience(void) {
    uint64_t limit = (uint64_t)settings.time_limit * 1000;
    return limit + max(LEAST_GRACE, limit / 4);
}

static Outcome exchange(Channel *channel, const Request *request, uint64_t milliseconds, XLOPER12 *reply) {
    channel_allow(channel, milliseconds);
    if (channel_send(channel, request->bytes, request->length) && reply_read(channel, reply)) {
        return ANSWERED;
    }
    return channel->interrupted ? INTERRUPTED : channel->timed_out ? TIMED_OUT : BROKEN;
}

static bool explain_stranger(Outcome outcome, const XLOPER12 *identity, Problem *problem) {
    static const wchar_t PRODUCT[] = L"StatePrice ";
    if (outcome == TIMED_OUT) {
        return problem_set(problem,
                           L"the program on port %d does not answer; end its java.exe in Task Manager, or choose "
                           L"another port in stateprice.ini and restart Excel",
                           settings.port);
    }
    if (value_length(identity) > 0 && wcsncmp(identity->val.str + 1, PRODUCT, wcslen(PRODUCT)) == 0) {
        return problem_set(problem,
                           L"this add-in is %ls, but the server on port %d is %.40ls; close every Excel that uses the "
                           L"other version, or choose another port in stateprice.ini and restart Excel",
                           IDENTITY, settings.port, identity->val.str + 1);
    }
    return problem_set(problem,
                       L"the program on port %d is not StatePrice; choose another port in stateprice.ini and restart "
                       L"Excel",
                       settings.port);
}

static Outcome greet(Channel *channel, Problem *problem) {
    Request hello;
    XLOPER12 identity = value_error(xlerrNA);
    Outcome outcome = REFUSED;
    if (request_hello(&hello, problem)) {
        outcome = exchange(channel, &hello, min(patience(), LONGEST_HELLO), &identity);
        if (!value_is_text(&identity, IDENTITY)) {
            explain_stranger(outcome, &identity, problem);
            outcome = outcome == ANSWERED ? REFUSED : outcome;
        }
    }
    value_clear(&identity);
    free(hello.bytes);
    return outcome;
}

static Channel *open_or_launch(Problem *problem) {
    Channel *channel = channel_open(settings.port);
    if (channel == NULL && excel_interrupted()) {
        problem_interrupted(problem);
    } else if (channel == NULL && settings.start_server) {
        channel = launch_server(problem);
    } else if (channel == NULL) {
        problem_set(problem, L"no server is on port %d; run \"stateprice serve --port %d\", then press Ctrl+Alt+F9",
                    settings.port, settings.port);
    }
    return channel;
}

/* A server that is ending accepts connections for a moment and then drops them, so it is given time to go. */
static Channel *reach_server(Problem *problem) {
    for (int attempt = 1;; attempt++) {
        Channel *channel = open_or_launch(problem);
        if (channel == NULL) {
            return NULL;
        }
        Outcome outcome = greet(channel, problem);
        if (outcome == ANSWERED) {
            return channel;
        }
        channel_close(channel);
        if (outcome != BROKEN || attempt == MOST_GREETINGS) {
            return NULL;
        }
        Sleep(TIME_TO_END);
    }
}

static void begin_outage(uint64_t waiting_since, const Problem *problem) {
    uint64_t now = GetTickCount64();
    outage.until = now + min(PAUSE_PER_WAIT * (now - waiting_since), LONGEST_PAUSE);
    outage.problem = *problem;
}

static Channel *connect_anew(Problem *problem) {
    Channel *channel = NULL;
    AcquireSRWLockExclusive(&connect_lock);
    uint64_t start = GetTickCount64();
    if (start < outage.until) {
        *problem = outage.problem;
    } else if ((channel = reach_server(problem)) == NULL && excel_interrupted()) {
        problem_interrupted(problem);
    } else if (channel == NULL) {
        begin_outage(start, problem);
    }
    ReleaseSRWLockExclusive(&connect_lock);
    return channel;
}

static Channel *take_idle(void) {
    AcquireSRWLockExclusive(&idle_lock);
    Channel *channel = idle;
    if (channel != NULL) {
        idle = channel->next;
    }
    ReleaseSRWLockExclusive(&idle_lock);
    return channel;
}

static void put_idle(Channel *channel) {
    AcquireSRWLockExclusive(&idle_lock);
    channel->next = idle;
    idle = channel;
    ReleaseSRWLockExclusive(&idle_lock);
}

void server_disconnect(void) {
    for (Channel *channel = take_idle(); channel != NULL; channel = take_idle()) {
        channel_close(channel);
    }
}

/* Closing a channel is what stops its call. Another takes its place, or the server might end and lose its cache. */
static void cancel(Channel *channel) {
    channel_close(channel);
    Problem ignored;
    Channel *spare = channel_open(settings.port);
    if (spare != NULL && greet(spare, &ignored) == ANSWERED) {
        put_idle(spare);
    } else if (spare != NULL) {
        channel_close(spare);
    }
}

/* Takes the channel over. One that fails is closed, and so are the idle ones, which lead to the same server. */
static Outcome ask_on(Channel *channel, const Request *request, XLOPER12 *reply) {
    Outcome outcome = exchange(channel, request, patience(), reply);
    if (outcome == ANSWERED) {
        put_idle(channel);
    } else if (outcome == INTERRUPTED) {
        cancel(channel);
    } else {
        channel_close(channel);
        server_disconnect();
    }
    return outcome;
}

/* No function changes anything, so a request is safe to send twice. */
bool server_ask(const Request *request, XLOPER12 *reply, Problem *problem) {
    uint64_t start = GetTickCount64();
    Outcome outcome = BROKEN;
    for (int attempt = 0; attempt < 2 && outcome != ANSWERED && outcome != INTERRUPTED; attempt++) {
        Channel *channel = attempt == 0 ? take_idle() : NULL;
        if (channel == NULL && (channel = connect_anew(problem)) == NULL) {
            return false;
        }
        outcome = ask_on(channel, request, reply);
    }
    if (outcome == INTERRUPTED) {
        problem_interrupted(problem);
    } else if (outcome == BROKEN) {
        problem_set(problem, L"the server broke off its reply twice; press Ctrl+Alt+F9, and if the ranges are large, "
                             L"give Java more memory with java_options = -Xmx4g in stateprice.ini");
    } else if (outcome == TIMED_OUT) {
        problem_set(problem,
                    L"the server did not answer within %d seconds; end its java.exe in Task Manager, wait a minute "
                    L"and press Ctrl+Alt+F9",
                    (int)(patience() / 1000));
        AcquireSRWLockExclusive(&connect_lock);
        begin_outage(start, problem);
        ReleaseSRWLockExclusive(&connect_lock);
    }
    return outcome == ANSWERED;
}
