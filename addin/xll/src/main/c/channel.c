#include "channel.h"

#include "excel.h"

#include <stdlib.h>
#include <winsock2.h>

/* A listener on this machine answers at once, but Windows takes seconds to admit that there is none. */
enum { CONNECT_MILLISECONDS = 500 };

enum { LARGEST_SEND = 1 << 20 };

enum { MILLISECONDS_BETWEEN_LOOKS_FOR_ESC = 100 };

typedef enum { TO_READ, TO_WRITE } Purpose;

static bool await(Channel *channel, Purpose purpose) {
    for (;;) {
        uint64_t now = GetTickCount64();
        uint64_t left = channel->deadline > now ? channel->deadline - now : 0;
        uint64_t slice = min(left, MILLISECONDS_BETWEEN_LOOKS_FOR_ESC);
        struct timeval timeout = {0, (long)(slice * 1000)};
        fd_set ready = {1, {channel->socket}};
        fd_set failed = {1, {channel->socket}};
        int count =
            select(0, purpose == TO_READ ? &ready : NULL, purpose == TO_WRITE ? &ready : NULL, &failed, &timeout);
        channel->timed_out = count == 0 && slice == left;
        channel->interrupted = count == 0 && excel_interrupted();
        if (count != 0 || channel->timed_out || channel->interrupted) {
            return count > 0 && failed.fd_count == 0;
        }
    }
}

static bool would_block(void) {
    return WSAGetLastError() == WSAEWOULDBLOCK;
}

static bool connect_to(Channel *channel, int port) {
    /* A program that Excel starts must not inherit the socket, or it would keep the server alive. */
    channel->socket = WSASocketW(AF_INET, SOCK_STREAM, IPPROTO_TCP, NULL, 0, WSA_FLAG_NO_HANDLE_INHERIT);
    u_long on = 1;
    if (channel->socket == INVALID_SOCKET || ioctlsocket(channel->socket, (long)FIONBIO, &on) != 0 ||
        setsockopt(channel->socket, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on) != 0) {
        return false;
    }
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons((u_short)port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    channel_allow(channel, CONNECT_MILLISECONDS);
    return connect(channel->socket, (const struct sockaddr *)&address, sizeof address) == 0 ||
           (would_block() && await(channel, TO_WRITE));
}

/* Winsock counts its users, so each channel starts and ends it, and nothing is left to do on unloading. */
Channel *channel_open(int port) {
    WSADATA winsock;
    Channel *channel = calloc(1, sizeof *channel);
    if (channel == NULL || WSAStartup(MAKEWORD(2, 2), &winsock) != 0) {
        free(channel);
        return NULL;
    }
    if (!connect_to(channel, port)) {
        channel_close(channel);
        return NULL;
    }
    return channel;
}

void channel_close(Channel *channel) {
    if (channel->socket != INVALID_SOCKET) {
        closesocket(channel->socket);
    }
    WSACleanup();
    free(channel);
}

void channel_allow(Channel *channel, uint64_t milliseconds) {
    channel->deadline = GetTickCount64() + milliseconds;
}

bool channel_send(Channel *channel, const void *bytes, size_t count) {
    for (size_t done = 0; done < count;) {
        int sent = send(channel->socket, (const char *)bytes + done, (int)min(count - done, LARGEST_SEND), 0);
        if (sent > 0) {
            done += (size_t)sent;
        } else if (!would_block() || !await(channel, TO_WRITE)) {
            return false;
        }
    }
    return true;
}

static bool fill(Channel *channel) {
    while (await(channel, TO_READ)) {
        int received = recv(channel->socket, channel->buffer, sizeof channel->buffer, 0);
        if (received > 0) {
            channel->start = 0;
            channel->end = (size_t)received;
            return true;
        }
        if (received == 0 || !would_block()) {
            break;
        }
    }
    return false;
}

bool channel_receive(Channel *channel, void *bytes, size_t count) {
    for (size_t done = 0; done < count;) {
        if (channel->start == channel->end && !fill(channel)) {
            return false;
        }
        size_t part = min(count - done, channel->end - channel->start);
        memcpy((char *)bytes + done, channel->buffer + channel->start, part);
        channel->start += part;
        done += part;
    }
    return true;
}
