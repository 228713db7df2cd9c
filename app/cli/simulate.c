#include "app/cli/cli.h"
#include "model/format/source/file.h"
#include "model/table/csv.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void print_scans(const SfcRun *run)
{
    g_autoptr(SfcState) state = sfc_state_new(run->program);
    g_autoptr(GString) line = g_string_new(NULL);
    sfc_state_append_header(line, run->program);
    fputs(line->str, stdout);
    for (guint scan = 0; scan < run->length; scan++) {
        sfc_state_scan(state, run, scan);
        sfc_state_append_row(g_string_truncate(line, 0), state, scan + 1);
        fputs(line->str, stdout);
    }
}

SfcExit sfc_cli_simulate(int argc, char **argv, SfcDiagnostics *diagnostics)
{
    g_auto(SfcSelection) selection = {0};
    g_autofree char *inputs = NULL;
    const GOptionEntry entries[] = {
        {"inputs", 0, 0, G_OPTION_ARG_FILENAME, &inputs, N_("A header `dt,<inputs>` and a row for each scan"),
         N_("FILE.csv")},
        G_OPTION_ENTRY_NULL,
    };
    if (!sfc_cli_parse(argc, argv, "FILE", entries, &selection, diagnostics))
        return SFC_EXIT_UNUSABLE;
    if (inputs == NULL)
        return sfc_cli_fail(diagnostics, _("simulate needs --inputs FILE.csv"));

    g_autofree char *table = sfc_file_read_text(inputs, diagnostics);
    g_auto(GStrv) columns = table ? sfc_csv_dup_names(table) : NULL;
    SfcElaborateOptions options = {.for_simulation = TRUE, .forced = columns};
    g_autoptr(SfcProgram) program = sfc_cli_load_program(argv[1], &selection, options, diagnostics);
    g_autoptr(SfcRun) run = program && table ? sfc_run_read_csv(program, table, inputs, diagnostics) : NULL;
    if (run == NULL)
        return SFC_EXIT_UNUSABLE;
    print_scans(run);
    return SFC_EXIT_DONE;
}
