#include "coqgen/search/abc/pdr.h"

#include "coqgen/coq/message.h"
#include "coqgen/process/child.h"
#include "coqgen/process/scratch.h"
#include "coqgen/search/abc/aiger.h"
#include "coqgen/search/runs/trace.h"
#include "model/base/each.h"
#include "model/base/phrase.h"

enum { LONGEST_QUOTE = 200 };

void sfc_pdr_result_clear(SfcPdrResult *result)
{
    g_clear_pointer(&result->trace, g_array_unref);
    g_clear_pointer(&result->clauses, g_ptr_array_unref);
}

/* guint: the latches that the goals depend on. */
static GArray *list_latches(const SfcSystem *system, const SfcBits *goals)
{
    g_autofree SfcBits *cone = sfc_system_find_cone(system, goals);
    GArray *latches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < system->field_count; i++) {
        const SfcBitField *field = &system->fields[i];
        for (guint latch = field->first; sfc_bits_get(cone, i) && latch < field->first + field->width;
             latch++)
            g_array_append_val(latches, latch);
    }
    return latches;
}

/* That the scan is allowed, and the lemmas about `kept` (SfcLit) hold. Other latches will read as off, which
 * only a token set can bear. */
static SfcLit build_constraint(const SfcSystem *system, const GPtrArray *lemmas, const GArray *kept)
{
    SfcAig *aig = system->circuit->aig;
    g_autofree guint8 *is_foreign = g_new(guint8, aig->count);
    memset(is_foreign, TRUE, aig->count);
    for (guint i = 0; i < kept->len; i++)
        is_foreign[SFC_NODE(g_array_index(kept, SfcLit, i))] = FALSE;
    for (guint node = 1; node < aig->count; node++)
        if (sfc_aig_is_gate(aig, node))
            is_foreign[node] =
                is_foreign[SFC_NODE(aig->nodes[node].left)] | is_foreign[SFC_NODE(aig->nodes[node].right)];

    g_autoptr(GArray) lits = sfc_lits_new();
    sfc_lits_add(lits, system->circuit->allowed);
    SFC_EACH (const SfcLemma, lemma, lemmas)
        if (lemma->steps != NULL || !is_foreign[SFC_NODE(lemma->holds.before)])
            sfc_lits_add(lits, lemma->holds.before);
    return sfc_aig_all(aig, (SfcLit *)lits->data, lits->len);
}

static GString *write_problem(const SfcSystem *system, const GPtrArray *lemmas, const SfcBits *goals,
                              const GArray *latches)
{
    g_autoptr(GArray) leaves = sfc_lits_new();
    g_autoptr(GArray) roots = sfc_lits_new();
    g_autofree SfcBits *initial = sfc_bits_new(latches->len);
    for (guint i = 0; i < latches->len; i++) {
        guint latch = g_array_index(latches, guint, i);
        sfc_lits_add(leaves, g_array_index(system->before, SfcLit, latch));
        sfc_lits_add(roots, g_array_index(system->after, SfcLit, latch));
        sfc_bits_put(initial, i, sfc_bits_get(system->initial, latch));
    }
    sfc_lits_add(roots, build_constraint(system, lemmas, leaves));
    g_array_append_vals(leaves, system->inputs->data, system->inputs->len);

    SfcLit bad = SFC_FALSE;
    for (guint goal = 0; goal < system->goal_count; goal++)
        if (sfc_bits_get(goals, goal))
            bad = sfc_aig_or(system->circuit->aig, bad,
                             g_array_index(system->circuit->goals, SfcGoal, goal).bad);
    sfc_lits_add(roots, bad);
    g_autoptr(SfcNetlist) scan = sfc_netlist_new(system->circuit->aig, leaves, roots);
    return sfc_aiger_write(scan, latches->len, 1, initial);
}

static void note_timer(const SfcSystem *system, SfcTerm *term, guint latch)
{
    for (guint i = system->field_count; i-- > 0 && system->fields[i].var == NULL;)
        if (latch - system->fields[i].first < system->fields[i].width && term->count < SFC_TERM_MOST_FIELDS &&
            (term->count == 0 || term->fields[term->count - 1] != i))
            term->fields[term->count++] = i;
}

/* A cube has a 0, 1 or - for each latch of the file, and names states that cannot be reached. */
static SfcLemma *read_clause(const SfcSystem *system, const GArray *latches, const char *cube)
{
    SfcAig *aig = system->circuit->aig;
    SfcClaim claim = {0};
    g_autoptr(GString) text = g_string_new(NULL);
    gboolean has_text = TRUE;
    for (guint i = 0; i < latches->len; i++) {
        if (cube[i] == '-')
            continue;
        guint latch = g_array_index(latches, guint, i);
        SfcGuard escape = 2 * latch + ((cube[i] == '1') != sfc_bits_get(system->initial, latch));
        if (claim.premise_count == 0 && sfc_guard_is_active_step(system, escape ^ 1)) {
            claim.premises[claim.premise_count++] = escape ^ 1;
            continue;
        }
        note_timer(system, &claim.term, latch);
        SfcTwin twin = sfc_guard_twin(system, escape);
        claim.holds.before = sfc_aig_or(aig, claim.holds.before, twin.before);
        claim.holds.after = sfc_aig_or(aig, claim.holds.after, twin.after);
        g_autofree char *name = latch < system->flag_count ? sfc_guard_to_text(system, escape) : NULL;
        has_text &= name != NULL;
        if (has_text)
            g_string_append_printf(text, "%s%s", text->len > 0 ? " \\/ " : "", name);
    }
    claim.text = has_text ? (text->len > 0 ? text->str : "False") : NULL;
    return sfc_lemma_new(system, SFC_LEMMA_CLAUSE, &claim, NULL, 0);
}

static GPtrArray *read_clauses(const SfcSystem *system, const GArray *latches, char **lines)
{
    GPtrArray *clauses = sfc_lemmas_new();
    for (char **line = lines; *line != NULL; line++) {
        /* The last latch is on only after a scan that does not count. */
        if (strspn(*line, "01-") == latches->len + 1 && (*line)[latches->len] != '1')
            g_ptr_array_add(clauses, read_clause(system, latches, *line));
    }
    return clauses;
}

/* After a line for the latches, there is one for the inputs of each scan. */
static GArray *read_trace(const SfcSystem *system, char **lines)
{
    GArray *trace = sfc_trace_new(system);
    for (guint i = 1; lines[0] != NULL && lines[i] != NULL && strspn(lines[i], "01") == system->input_count;
         i++) {
        g_array_set_size(trace, i);
        for (guint bit = 0; bit < system->input_count; bit++)
            sfc_bits_put(sfc_trace_at(system, trace, i - 1), bit, lines[i][bit] == '1');
    }
    return trace;
}

static char **read_lines(const SfcScratch *scratch, const char *name, GError **error)
{
    g_autofree char *path = g_build_filename(scratch->path, name, NULL);
    g_autofree char *text = NULL;
    if (g_file_get_contents(path, &text, NULL, NULL))
        return g_strsplit(text, "\n", -1);
    sfc_set_phrase_error(
        error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED,
        N_("ABC gave an answer but wrote no evidence for it; the temporary folder may be full"));
    return NULL;
}

/* Distributions differ in what they call it. */
static char *find_abc(GError **error)
{
    const char *const names[] = {"berkeley-abc", "yosys-abc", "abc"};
    char *path = NULL;
    for (guint i = 0; path == NULL && i < G_N_ELEMENTS(names); i++)
        path = sfc_child_find(names[i], "SFCERT_ABC", names[0], NULL);
    return path ? path : sfc_child_find(names[0], "SFCERT_ABC", names[0], error);
}

/* What ABC printed. Running out of time gives the same as not deciding. */
static char *run_abc(const SfcScratch *scratch, guint frames, const SfcLimit *limit, GError **error)
{
    g_autofree char *abc = find_abc(error);
    if (abc == NULL)
        return NULL;
    g_autofree char *script = g_strdup_printf(
        "read_aiger problem.aig; pdr -F %u -d -e -I clauses.pla; write_cex -a trace.txt", frames);
    const char *const argv[] = {abc, "-s", "-q", script, NULL};
    SfcChildOptions options = {
        .directory = scratch->path, .deadline = limit->deadline, .cancellable = limit->cancellable};
    int status = 0;
    char *output = NULL;
    g_autoptr(GError) failure = NULL;
    if (sfc_child_run(argv, &options, &status, &output, &failure))
        return output;
    if (sfc_limit_reached(limit) || g_error_matches(failure, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT))
        return g_strdup("UNDECIDED");
    g_propagate_error(error, g_steal_pointer(&failure));
    return NULL;
}

/* A folder that holds the problem. */
static SfcScratch *hand_over(const GString *problem, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(&cause);
    g_autofree char *path = scratch != NULL ? g_build_filename(scratch->path, "problem.aig", NULL) : NULL;
    if (path != NULL && g_file_set_contents_full(path, problem->str, (gssize)problem->len,
                                                 G_FILE_SET_CONTENTS_NONE, 0600, &cause))
        return g_steal_pointer(&scratch);
    g_autofree char *folder = g_filename_display_name(g_get_tmp_dir());
    sfc_set_phrase_error(error, cause->domain, cause->code,
                         N_("the input for ABC could not be written; the temporary folder %s may be full or "
                            "read-only"),
                         folder);
    return NULL;
}

gboolean sfc_pdr_run(const SfcSystem *system, const GPtrArray *lemmas, const SfcBits *goals, guint frames,
                     const SfcLimit *limit, SfcPdrResult *result, GError **error)
{
    g_autoptr(GArray) latches = list_latches(system, goals);
    g_autoptr(GString) problem = write_problem(system, lemmas, goals, latches);
    g_autoptr(SfcScratch) scratch = hand_over(problem, error);
    g_autofree char *output = scratch != NULL ? run_abc(scratch, frames, limit, error) : NULL;
    if (output == NULL)
        return FALSE;

    gboolean is_proved = strstr(output, "Property proved") != NULL;
    if (is_proved || strstr(output, "was asserted in frame") != NULL) {
        g_auto(GStrv) lines = read_lines(scratch, is_proved ? "clauses.pla" : "trace.txt", error);
        if (lines != NULL && is_proved)
            result->clauses = read_clauses(system, latches, lines);
        else if (lines != NULL)
            result->trace = read_trace(system, lines);
        return lines != NULL;
    }
    if (strstr(output, "UNDECIDED") != NULL)
        return TRUE;
    g_autofree char *words =
        g_strdelimit(sfc_dup_printable(output, strlen(output), LONGEST_QUOTE), "\n", ' ');
    sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED,
                         N_("ABC ended without an answer; it printed “%s”"), words);
    return FALSE;
}
