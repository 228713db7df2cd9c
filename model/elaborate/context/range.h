/* Bounds on the value of a core expression, which show when a wrap or a check would be idle. */
#pragma once

#include "model/core/syntax.h"

typedef struct {
    SfcInt low, high;
} SfcRange;

/* A bound of this size or more stands for no bound at all. */
#define SFC_UNBOUNDED ((SfcInt)1 << 126)

SfcRange sfc_range_of_type(SfcType type);
SfcRange sfc_range_of(const SfcExpr *expr);
gboolean sfc_range_within(SfcRange inner, SfcRange outer);
gboolean sfc_ranges_meet(SfcRange a, SfcRange b);
gboolean sfc_expr_fits(const SfcExpr *expr, SfcType type);

/* The narrowest integer type that holds the range; FALSE if none does. */
gboolean sfc_range_type(SfcRange range, SfcType *type);
SfcRange sfc_range_join(SfcRange a, SfcRange b);
