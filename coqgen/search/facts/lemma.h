/* A fact about states, guessed or proved, in the form "whenever one of these guards holds, so does this". */
#pragma once

#include "coqgen/search/system/fact.h"
#include "coqgen/search/system/system.h"

/* Twice the index of a flag, plus 1 when the flag is to be off. */
typedef guint SfcGuard;

/* One condition, on the states before and after a scan. */
typedef struct {
    SfcLit before, after;
} SfcTwin;

enum { SFC_TERM_MOST_FIELDS = 8 };

/* A weighted sum of fields. Unused places are zero, so terms compare as memory. The first weight is positive.
 */
typedef struct {
    guint count;
    guint fields[SFC_TERM_MOST_FIELDS];
    int weights[SFC_TERM_MOST_FIELDS];
} SfcTerm;

/* A proof prefers the earlier kinds: they are cheaper to check and easier to read. */
typedef enum {
    SFC_LEMMA_TOKENS,
    SFC_LEMMA_ONE_STEP, /* at most one, where a reset or the like keeps a token from being conserved */
    SFC_LEMMA_PROPERTY,
    SFC_LEMMA_FLAG,
    SFC_LEMMA_BOUND,
    SFC_LEMMA_SOME_STEP,
    SFC_LEMMA_RELATION,
    SFC_LEMMA_CONGRUENCE,
    SFC_LEMMA_CLAUSE,
} SfcLemmaKind;

typedef struct {
    SfcTwin holds;
    char *text;           /* in the property language, or NULL */
    SfcGuard premises[2]; /* under which it is claimed */
    guint premise_count;
    SfcTerm term;   /* that it speaks of; for a clause, just the timers of Responses */
    SfcBinaryOp op; /* for the last two: how the term compares with `bound` */
    SfcInt bound;
} SfcClaim;

typedef struct {
    SfcLemmaKind kind;
    SfcClaim claim;
    GArray *guards;              /* SfcGuard, ascending; none for a claim that always holds */
    SfcTwin holds;               /* the whole lemma */
    SfcLit duty;                 /* what a scan must be shown to do: `holds.after`, or conserve the token */
    gboolean fits_gap;           /* its bound is best moved to exactly the worst case */
    GPtrArray *steps;            /* SfcStep, of which at most one is active */
    const SfcProperty *property; /* that it is a part of, or NULL */
} SfcLemma;

/* Copies the claim's text. */
SfcLemma *sfc_lemma_new(const SfcSystem *system, SfcLemmaKind kind, const SfcClaim *claim,
                        const SfcGuard *guards, guint guard_count);
SfcLemma *sfc_lemma_ref(SfcLemma *lemma);
void sfc_lemma_unref(SfcLemma *lemma);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcLemma, sfc_lemma_unref)

/* For g_ptr_array_sort(): those that a proof should prefer come first. */
int sfc_lemma_compare_worth(gconstpointer a, gconstpointer b);

/* An array that owns a reference to each of its lemmas. */
GPtrArray *sfc_lemmas_new(void);
void sfc_lemmas_extend(GPtrArray *lemmas, const GPtrArray *more);

/* The same lemmas, with one guard each. */
GPtrArray *sfc_lemmas_split(const SfcSystem *system, const GPtrArray *lemmas);

/* Drops those that fail in one of `states` (SfcBits). */
void sfc_lemmas_filter(const SfcSystem *system, GPtrArray *lemmas, const GPtrArray *states);

/* The caller owns the text. */
SfcFact sfc_lemma_to_fact(const SfcSystem *system, const SfcLemma *lemma);

SfcTwin sfc_guard_twin(const SfcSystem *system, SfcGuard guard);

static inline gboolean sfc_guard_is_active_step(const SfcSystem *system, SfcGuard guard)
{
    return guard < 2 * system->step_count && guard % 2 == 0;
}

/* "active Fill" or "~ pump"; NULL when a property cannot name the flag. */
char *sfc_guard_to_text(const SfcSystem *system, SfcGuard guard);
