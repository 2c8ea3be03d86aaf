#include "excel.h"

#include <windows.h>

typedef int (*Callback)(int function, int count, XLOPER12 *arguments[], XLOPER12 *result);

enum { xlretSuccess = 0 };

/* The serial numbers of 1 January 2000. */
enum { MILLENNIUM_1900 = 36526, MILLENNIUM_1904 = 35064 };

enum { WIZARD_EDIT_BOXES = 5 };

static DWORD main_thread;

bool excel_call(int function, XLOPER12 *result, int count, XLOPER12 *arguments[]) {
    Callback callback = (Callback)(void (*)(void))GetProcAddress(GetModuleHandleW(NULL), "MdCallBack12");
    return callback != NULL && callback(function, count, arguments, result) == xlretSuccess;
}

/* A thread-safe function may not call GET.DOCUMENT, but it may call DATE. */
DateSystem excel_date_system(void) {
    XLOPER12 year = {.val.num = 2000, .xltype = xltypeNum};
    XLOPER12 first = {.val.num = 1, .xltype = xltypeNum};
    XLOPER12 serial;
    if (!excel_call(xlfDate, &serial, 3, (XLOPER12 *[]){&year, &first, &first}) || serial.xltype != xltypeNum) {
        return DATES_UNKNOWN;
    }
    if (serial.val.num == MILLENNIUM_1900) {
        return DATES_1900;
    }
    return serial.val.num == MILLENNIUM_1904 ? DATES_1904 : DATES_UNKNOWN;
}

/* With no argument xlAbort leaves the break pending, and only then is it thread-safe. */
bool excel_interrupted(void) {
    XLOPER12 pressed;
    return excel_call(xlAbort, &pressed, 0, NULL) && pressed.xltype == xltypeBool && pressed.val.xbool != 0;
}

void excel_note_main_thread(void) {
    main_thread = GetCurrentThreadId();
}

static bool class_starts_with(HWND window, const wchar_t *prefix) {
    wchar_t name[32];
    return GetClassNameW(window, name, ARRAYSIZE(name)) > 0 && _wcsnicmp(name, prefix, wcslen(prefix)) == 0;
}

typedef struct {
    int edit_boxes;
    int scroll_bars;
} Controls;

static BOOL CALLBACK count_control(HWND control, LPARAM context) {
    Controls *controls = (Controls *)context;
    controls->edit_boxes += class_starts_with(control, L"EDTBX");
    controls->scroll_bars += class_starts_with(control, L"ScrollBar");
    return TRUE;
}

/*
 * Replace and Goal Seek have the wizard's window class too, and their cells must be calculated. Since Excel 2013 the
 * wizard has a title, which varies with the language, so it is known by its controls, as Excel-DNA finds it.
 */
static BOOL CALLBACK look_for_wizard(HWND window, LPARAM found) {
    if (IsWindowVisible(window) && class_starts_with(window, L"bosa_sdm_XL")) {
        Controls controls = {0, 0};
        EnumChildWindows(window, count_control, (LPARAM)&controls);
        *(bool *)found |= controls.edit_boxes == WIZARD_EDIT_BOXES && controls.scroll_bars == 1;
    }
    return TRUE;
}

/* The wizard calls on the main thread, which owns it. Looking at that thread alone leaves other copies of Excel out. */
bool excel_in_function_wizard(void) {
    bool found = false;
    if (GetCurrentThreadId() == main_thread) {
        EnumThreadWindows(main_thread, look_for_wizard, (LPARAM)&found);
    }
    return found;
}
