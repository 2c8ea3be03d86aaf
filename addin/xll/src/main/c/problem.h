/* Why the add-in itself could not answer a call. */
#pragma once

#include "excel.h"

typedef struct {
    int32_t error;      /* What the cell shows. */
    wchar_t cause[700]; /* What PRICING_ERRORS says, with what to do about it. */
} Problem;

/* Describes a problem that shows as #N/A. It returns false, for a function that fails to pass on. */
bool problem_set(Problem *problem, const wchar_t *format, ...);

bool problem_out_of_memory(Problem *problem);

bool problem_interrupted(Problem *problem);
