#include "coqgen/check/check.h"

#include "coqgen/certify/cache.h"
#include "coqgen/check/certifier.h"
#include "coqgen/circuit/cone.h"
#include "coqgen/explain/guess.h"
#include "coqgen/lemmas/lemmas.h"
#include "coqgen/vacuity/vacuity.h"
#include "model/base/each.h"
#include "model/base/phrase.h"

/* The rest of the time is kept for Coq, and for the warnings. */
#define SEARCH_SHARE 0.7
#define SEARCH_ONLY_SHARE 0.9
#define LONGEST_CHECK_SECONDS (365.0 * 24 * 3600)

typedef struct {
    SfcReport *report;
    const SfcCheckOptions *options;
    SfcCertifier *certifier;
    GHashTable *result_of; /* by SfcProperty */
    GMutex lock;           /* over the results, and calls of `progress` */
} Check;

static void list_abstractions(const SfcReport *report, GCancellable *cancellable)
{
    const SfcProgram *program = report->program;
    if (program->abstractions->len == 0)
        return;
    g_autoptr(SfcDependencies) dependencies = sfc_dependencies_new(program);
    SFC_EACH (SfcResult, result, report->results) {
        if (g_cancellable_is_cancelled(cancellable))
            return;
        g_autoptr(SfcCone) cone = sfc_cone_of_property(dependencies, result->property);
        SFC_EACH (SfcAbstraction, abstraction, program->abstractions)
            if (sfc_rests_on_abstraction(program, result->property, abstraction,
                                         sfc_cone_has_abstraction(cone, abstraction)))
                g_ptr_array_add(result->abstractions, abstraction);
    }
}

static void announce(const Check *check, const SfcResult *result)
{
    if (check->options->progress != NULL)
        check->options->progress(result, check->options->data);
}

static void on_decided(const SfcProperty *property, const SfcRun *run, gpointer data)
{
    Check *check = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&check->lock);
    SfcResult *result = g_hash_table_lookup(check->result_of, property);
    sfc_result_set_evidence(result, run);
    announce(check, result);
}

static void on_checkpoint(const SfcSearchResult *findings, gpointer data)
{
    Check *check = data;
    g_mutex_lock(&check->lock);
    SFC_EACH (const SfcFinding, finding, findings->findings) {
        SfcResult *result = g_hash_table_lookup(check->result_of, finding->property);
        if ((finding->run == NULL && finding->invariant == NULL) || result->certified ||
            result->reason != NULL)
            continue;
        sfc_result_set_evidence(result, finding->run);
        if (finding->facts != NULL && result->facts->len == 0)
            SFC_EACH (const char, fact, finding->facts)
                g_ptr_array_add(result->facts, g_strdup(fact));
    }
    g_mutex_unlock(&check->lock);
    if (check->certifier != NULL)
        sfc_certifier_submit(check->certifier, findings);
}

static void make_unknown(SfcResult *result, const char *reason)
{
    result->verdict = SFC_VERDICT_UNKNOWN;
    result->reason = g_strdup(reason);
    g_clear_pointer(&result->run, sfc_run_free);
    g_ptr_array_set_size(result->facts, 0);
}

/* When time has run out, naming them would put the blame in the wrong place. */
static void forget_abstractions(SfcResult *result)
{
    g_ptr_array_set_size(result->abstractions, 0);
}

static void on_certified(const SfcResult *checked, const GError *error, gpointer data)
{
    Check *check = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&check->lock);
    SfcResult *result = g_hash_table_lookup(check->result_of, checked->property);
    if (checked->certified)
        sfc_result_adopt(result, checked);
    else
        make_unknown(result, error->message);
    if (g_error_matches(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT))
        forget_abstractions(result);
    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        announce(check, result);
}

static gboolean search(Check *check, gint64 deadline, GError **error)
{
    SfcProgram *program = check->report->program;
    SfcSearchOptions options = {deadline, check->options->cancellable, on_decided, check,
                                .checkpoint = on_checkpoint};
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(GPtrArray) automatic = g_ptr_array_new();
    SFC_EACH (const SfcResult, result, check->report->results)
        if (!result->property->by_hand && !result->reused)
            g_ptr_array_add(automatic, (gpointer)result->property);
    if (automatic->len == 0)
        return TRUE;
    g_autoptr(SfcSearchResult) findings = sfc_search(program, automatic, &options, error);
    if (findings == NULL)
        return FALSE;
    check->report->search_seconds = g_timer_elapsed(timer, NULL);
    on_checkpoint(findings, check);

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&check->lock);
    SFC_EACH (const SfcFinding, finding, findings->findings) {
        SfcResult *result = g_hash_table_lookup(check->result_of, finding->property);
        if (finding->run == NULL && finding->invariant == NULL)
            make_unknown(result, finding->reason);
        if (finding->is_late)
            forget_abstractions(result);
    }
    return TRUE;
}

/* With no run at all, every claim about all runs would be true. */
static void decide_nothing(const Check *check, const char *reason)
{
    SFC_EACH (SfcResult, result, check->report->results) {
        make_unknown(result, reason);
        forget_abstractions(result);
        announce(check, result);
    }
}

static gboolean decide(Check *check, const SfcCache *cache, GError **error)
{
    const SfcCheckOptions *options = check->options;
    SfcReport *report = check->report;
    gint64 start = g_get_monotonic_time();
    double span = G_TIME_SPAN_SECOND * (options->timeout > 0 ? MIN(options->timeout, LONGEST_CHECK_SECONDS)
                                                             : LONGEST_CHECK_SECONDS);

    g_autoptr(SfcRun) first_scan = NULL;
    if (report->program->assumptions->len > 0) {
        g_autoptr(GError) lack = NULL;
        first_scan = sfc_find_first_scan(report->program,
                                         &(SfcLimit){start + (gint64)span, options->cancellable}, &lack);
        if (g_cancellable_set_error_if_cancelled(options->cancellable, error))
            return FALSE;
        if (first_scan == NULL) {
            decide_nothing(check, lack->message);
            return TRUE;
        }
    }
    SFC_EACH (SfcResult, result, report->results)
        if (cache != NULL && sfc_cache_recall(cache, result))
            announce(check, result);

    g_autoptr(SfcCertifier) certifier = NULL;
    if (!options->search_only && sfc_report_count(report, SFC_VERDICT_UNKNOWN) > 0) {
        certifier = check->certifier = sfc_certifier_new(report->program, first_scan, start + (gint64)span,
                                                         options->cancellable, on_certified, check, error);
        if (certifier == NULL)
            return FALSE;
    }
    if (!search(check, start + (gint64)(certifier ? SEARCH_SHARE * span : SEARCH_ONLY_SHARE * span), error) ||
        (certifier != NULL && !sfc_certifier_finish(certifier, report, error)))
        return FALSE;
    if (report->files->len > 0)
        sfc_prove_by_hand(report, sfc_certifier_get_coq(certifier),
                          &(SfcHandOptions){start + (gint64)span, options->cancellable,
                                            options->trusts_coq_text, options->progress, options->data});
    SFC_EACH (SfcResult, result, report->results)
        if (result->property->by_hand && report->files->len == 0) {
            g_autofree char *reason = sfc_phrase(certifier ? N_("Coq did not get through the program")
                                                           : N_("only Coq can check this proof"));
            make_unknown(result, reason);
        }
    sfc_warn_of_vacuity(report, &(SfcLimit){start + (gint64)span, options->cancellable});
    if (options->alternatives != NULL)
        sfc_warn_of_guess(report, options->alternatives,
                          &(SfcLimit){start + (gint64)span, options->cancellable});
    return !g_cancellable_set_error_if_cancelled(options->cancellable, error);
}

/* Proofs by hand may use the theorems of the others, so Coq must then have them all. */
static gboolean can_reuse_results(const SfcProgram *program, const SfcCheckOptions *options)
{
    SFC_EACH (const SfcProperty, property, program->properties)
        if (property->by_hand)
            return FALSE;
    return options->cache != NULL && !options->search_only;
}

static void keep_results(const SfcCache *cache, SfcReport *report)
{
    g_autoptr(GError) error = NULL;
    SFC_EACH (const SfcResult, result, report->results)
        if (!sfc_cache_keep(cache, result, &error)) {
            g_ptr_array_add(report->warnings,
                            sfc_phrase(N_("the results were not kept: %s"), error->message));
            return;
        }
}

SfcReport *sfc_check(SfcProgram *program, const SfcCheckOptions *options, GError **error)
{
    g_autoptr(SfcCache) cache = NULL;
    if (can_reuse_results(program, options)) {
        cache = sfc_cache_open(options->cache, program, error);
        if (cache == NULL)
            return NULL;
    }
    g_autoptr(SfcReport) report = sfc_report_new(program);
    g_autoptr(GHashTable) result_of = g_hash_table_new(NULL, NULL);
    Check check = {report, options, NULL, result_of};
    report->is_search_only = options->search_only;
    list_abstractions(report, options->cancellable);
    SFC_EACH (SfcResult, result, report->results)
        g_hash_table_insert(result_of, (gpointer)result->property, result);

    g_mutex_init(&check.lock);
    gboolean done = decide(&check, cache, error);
    g_mutex_clear(&check.lock);
    if (done && cache != NULL)
        keep_results(cache, report);
    return done ? g_steal_pointer(&report) : NULL;
}
