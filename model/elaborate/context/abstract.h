/* Sound abstraction: unknown values, variables that cannot be followed, and what code may read and write. */
#pragma once

#include "model/core/block.h"
#include "model/core/chart.h"
#include "model/elaborate/context/emit.h"

/* Lists a construct with the verdict. `what` is a noun phrase, such as "a REAL value". */
SfcAbstraction *sfc_abstraction(SfcElab *e, const char *what, SfcLocation at);

/* A new unknown value. */
const SfcExpr *sfc_unknown(SfcElab *e, SfcType type, const char *what, SfcLocation at);

/* `expr`, or an unknown value when `test` holds. A NULL test never does. */
const SfcExpr *sfc_unknown_if(SfcElab *e, const SfcExpr *test, const SfcExpr *expr, SfcType type,
                              const char *what, SfcLocation at);

/* A chart that may run several times in a scan reads its unknowns from cells; this gives them new values. */
typedef struct {
    SfcVar *cell;
    SfcAbstraction *abstraction;
} SfcRefill;
void sfc_refill(SfcElab *e, const GPtrArray *refills);

/* From the next pass on, every read of the variable with this path, or of a part of it, gives an unknown.
 * `why` is a noun phrase with %s for the name, such as "'%s', which a pointer leads to". */
void sfc_doubt(SfcElab *e, const char *path, const char *why);
const char *sfc_describe_doubt(SfcElab *e, const char *why, const char *name);

/* The same for all that code out of sight can reach: global and in-out variables, and other programs. */
#define SFC_REMOTE_PATH "<remote>"
void sfc_doubt_remote(SfcElab *e);

/* A fact about the code that later passes know from their start. `fact` begins with "<", as no path does. */
void sfc_learn(SfcElab *e, const char *fact);
gboolean sfc_has_learned(const SfcElab *e, const char *fact);

typedef struct {
    GHashTable *reads, *writes; /* sets of SfcVar; calling a block writes its pins */
    GPtrArray *written;         /* `writes`, in the order met */
    GPtrArray *blocks, *charts; /* those that run */
    gsize visits;               /* the work of finding all this */
} SfcEffects;

SfcEffects *sfc_effects_new(void);
void sfc_effects_free(SfcEffects *effects);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcEffects, sfc_effects_free)

void sfc_effects_add_expr(SfcEffects *effects, const SfcExpr *expr);
void sfc_effects_add(SfcEffects *effects, const SfcStmt *stmt);

/* Whether the cell is read or written. */
gboolean sfc_effects_use(const SfcEffects *effects, const SfcVar *cell);

/* Of what was emitted between two marks. */
SfcEffects *sfc_effects_between(SfcElab *e, guint from, guint to);

/* Doubts the variables and blocks that `code` may write, and the instances whose charts it runs. Steps of the
 * POU under check cannot be doubted, so running its charts is an error. */
void sfc_doubt_writes(SfcElab *e, const SfcStmt *code, const char *why, SfcLocation at);

/* Emits what stands for running `code` any number of times: all that it may write becomes unknown.
 * Temporaries from cell number `first_own` on belong to the code itself, and are left alone. */
void sfc_emit_havoc(SfcElab *e, const SfcStmt *code, guint first_own, const char *what, SfcLocation at);
