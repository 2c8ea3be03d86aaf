/* A connection to this machine, on which nothing waits past a deadline or Esc. One thread uses it at a time. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Channel {
    uintptr_t socket;
    uint64_t deadline; /* By GetTickCount64. */
    bool timed_out;
    bool interrupted;
    size_t start, end; /* The bytes in the buffer that are still to be read. */
    char buffer[8192];
    struct Channel *next; /* In the list of idle channels. */
} Channel;

/* Returns NULL if nothing listens on the port. */
Channel *channel_open(int port);

void channel_close(Channel *channel);

/* Sets the deadline for all that follows. */
void channel_allow(Channel *channel, uint64_t milliseconds);

bool channel_send(Channel *channel, const void *bytes, size_t count);

bool channel_receive(Channel *channel, void *bytes, size_t count);
