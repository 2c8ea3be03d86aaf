#include "launch.h"

#include "settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { START_SECONDS = 45, POLL_MILLISECONDS = 100, LONGEST_VARIABLE = 32768 };

/* How long the server outlives its last client, so that reconnecting or reopening Excel finds it warm. */
enum { IDLE_SECONDS = 10 };

static bool is_file(wchar_t path[LONGEST_PATH], const wchar_t *start, const wchar_t *middle, const wchar_t *end) {
    if (wcslen(start) + wcslen(middle) + wcslen(end) >= LONGEST_PATH) {
        return false;
    }
    DWORD attributes = GetFileAttributesW(wcscat(wcscat(wcscpy(path, start), middle), end));
    return attributes != INVALID_FILE_ATTRIBUTES && !(attributes & FILE_ATTRIBUTE_DIRECTORY);
}

/* Looks at a place that is java.exe or a Java folder, perhaps in quotes, and perhaps relative to the add-in. */
static bool find_java_at(wchar_t java[LONGEST_PATH], const wchar_t *quoted) {
    wchar_t place[LONGEST_PATH] = {0};
    quoted += wcsspn(quoted, L"\"");
    wcsncpy(place, quoted, min(wcscspn(quoted, L"\""), LONGEST_PATH - 1));
    const wchar_t *base = place[0] == L'\\' || place[0] == L'/' || place[1] == L':' ? L"" : settings.folder;
    return place[0] != L'\0' && (is_file(java, base, place, L"") || is_file(java, base, place, L"\\bin\\java.exe"));
}

static bool read_variable(const wchar_t *name, wchar_t value[LONGEST_VARIABLE]) {
    DWORD length = GetEnvironmentVariableW(name, value, LONGEST_VARIABLE);
    return length > 0 && length < LONGEST_VARIABLE;
}

/* Whether a path starts with a drive and its root, or with a network share. */
static bool is_absolute(const wchar_t *path) {
    size_t drive = path[0] != L'\0' && path[1] == L':' ? 2 : 0;
    return wcsspn(path + drive, L"\\/") >= (drive > 0 ? 1 : 2);
}

/* Copies the first entry of a list such as PATH, without its quotes, and returns the rest. A long one becomes empty. */
static const wchar_t *take_entry(const wchar_t *list, wchar_t entry[LONGEST_PATH]) {
    size_t length = 0;
    bool quoted = false;
    for (list += wcsspn(list, L" "); *list != L'\0' && (quoted || *list != L';'); list++) {
        if (*list == L'"') {
            quoted = !quoted;
        } else if (length < LONGEST_PATH) {
            entry[length++] = *list;
        }
    }
    entry[length < LONGEST_PATH ? length : 0] = L'\0';
    return *list == L';' ? list + 1 : list;
}

/*
 * An empty or relative entry means the current folder, which is wherever the workbook came from, so it is passed over.
 * Windows' own SearchPath would look there, and would not look in a quoted entry.
 */
static bool find_java_on_path(wchar_t java[LONGEST_PATH], const wchar_t *list) {
    while (*list != L'\0') {
        wchar_t folder[LONGEST_PATH];
        list = take_entry(list, folder);
        if (is_absolute(folder) &&
            is_file(java, folder, wcschr(L"\\/", folder[wcslen(folder) - 1]) != NULL ? L"" : L"\\", L"java.exe")) {
            return true;
        }
    }
    return false;
}

static bool find_java_in_environment(wchar_t java[LONGEST_PATH]) {
    wchar_t *value = malloc(LONGEST_VARIABLE * sizeof *value);
    bool found = value != NULL && ((read_variable(L"JAVA_HOME", value) && find_java_at(java, value)) ||
                                   (read_variable(L"PATH", value) && find_java_on_path(java, value)));
    free(value);
    return found;
}

/* The zip's own runtime comes before the machine's Java, which may be too old. */
static bool find_java(wchar_t java[LONGEST_PATH], Problem *problem) {
    if (settings.java[0] != L'\0') {
        return find_java_at(java, settings.java) ||
               problem_set(problem, L"there is no Java at %.260ls; correct java in stateprice.ini and restart Excel",
                           settings.java);
    }
    return find_java_at(java, L"runtime") || find_java_in_environment(java) ||
           problem_set(problem, L"Java was not found in JAVA_HOME or on PATH; install Java 17 or later, use the zip "
                                L"that includes Java, or set java in stateprice.ini, and restart Excel");
}

/* The jar is named from its own folder, because java.exe garbles arguments outside the system's code page. */
static HANDLE start_process(const wchar_t *java) {
    wchar_t command[3 * LONGEST_PATH] = {0};
    _snwprintf(command, ARRAYSIZE(command) - 1,
               L"\"%ls\" %ls -jar stateprice.jar serve --port %d --time-limit %d --exit-when-idle %d", java,
               settings.java_options, settings.port, settings.time_limit, IDLE_SECONDS);
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION process;
    if (!CreateProcessW(java, command, NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, settings.folder, &startup,
                        &process)) {
        return NULL;
    }
    CloseHandle(process.hThread);
    return process.hProcess;
}

/* A server that ended may have lost the port to one that another Excel started, so the port is tried once more. */
static Channel *await_server(HANDLE process, const wchar_t *java, Problem *problem) {
    uint64_t deadline = GetTickCount64() + START_SECONDS * 1000;
    bool ended = false;
    while (!ended && GetTickCount64() < deadline) {
        ended = WaitForSingleObject(process, POLL_MILLISECONDS) != WAIT_TIMEOUT;
        Channel *channel = channel_open(settings.port);
        if (channel != NULL) {
            return channel;
        }
        if (excel_interrupted()) {
            problem_interrupted(problem);
            return NULL;
        }
    }
    problem_set(problem,
                L"the server %ls; check that %.260ls is Java 17 or later, and run \"stateprice serve --port %d\" in a "
                L"Command Prompt in the add-in's folder to see why",
                ended ? L"ended as it started" : L"did not start in time", java, settings.port);
    return NULL;
}

Channel *launch_server(Problem *problem) {
    wchar_t jar[LONGEST_PATH], java[LONGEST_PATH];
    if (!is_file(jar, settings.folder, L"stateprice.jar", L"")) {
        problem_set(problem,
                    L"stateprice.jar is not in %.260ls; unzip the whole of StatePrice and add the add-in "
                    L"from there",
                    settings.folder);
        return NULL;
    }
    if (!find_java(java, problem)) {
        return NULL;
    }
    HANDLE process = start_process(java);
    if (process == NULL) {
        problem_set(problem,
                    L"Windows would not run %.260ls (error %lu); if Excel may not start programs, run \"stateprice "
                    L"serve --port %d\" yourself",
                    java, GetLastError(), settings.port);
        return NULL;
    }
    Channel *channel = await_server(process, java, problem);
    CloseHandle(process);
    return channel;
}
