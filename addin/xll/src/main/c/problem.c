#include "problem.h"

#include <stdarg.h>
#include <stdio.h>

bool problem_set(Problem *problem, const wchar_t *format, ...) {
    const size_t longest = sizeof problem->cause / sizeof problem->cause[0] - 1;
    va_list arguments;
    va_start(arguments, format);
    _vsnwprintf(problem->cause, longest, format, arguments);
    va_end(arguments);
    problem->cause[longest] = L'\0';
    problem->error = xlerrNA;
    return false;
}

bool problem_out_of_memory(Problem *problem) {
    return problem_set(problem, L"Excel ran out of memory; use smaller ranges");
}

bool problem_interrupted(Problem *problem) {
    return problem_set(problem, L"the calculation was interrupted with Esc; press Ctrl+Alt+F9 to calculate it again");
}
