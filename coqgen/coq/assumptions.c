#include "coqgen/coq/assumptions.h"

#include "model/base/phrase.h"

enum { LONGEST_LINE = 200 };

/* A heading, then names at the margin with their types indented. */
char *sfc_coq_dup_assumption(const char *output)
{
    g_autoptr(GRegex) heading = g_regex_new("^(Axioms:|Closed under the global context)$", 0, 0, NULL);
    g_autoptr(GRegex) harmless = g_regex_new("^([ :]|$|(PrimInt63|Uint63|PArray)\\.\\w+( :|$))", 0, 0, NULL);
    g_autofree char *valid = g_utf8_make_valid(output, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", -1);
    gboolean is_listed = FALSE;
    for (char **line = lines; *line != NULL; line++) {
        if (g_regex_match(heading, *line, 0, NULL))
            is_listed = TRUE;
        else if (!g_regex_match(harmless, *line, 0, NULL))
            return g_utf8_substring(*line, 0, MIN(g_utf8_strlen(*line, -1), LONGEST_LINE));
    }
    return is_listed ? NULL : sfc_phrase(N_("Coq did not list the assumptions"));
}
