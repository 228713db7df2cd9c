#include "model/lint/calls.h"

/* Each argument is a new input of `caller`, so that no branch is known to be dead. */
static void add_call(SfcPou *caller, const SfcPou *callee, GString *code)
{
    const char *separator = "";
    g_string_append_printf(code, "%s(", callee->name);
    SFC_EACH (const SfcDeclaration, parameter, callee->variables) {
        if (parameter->section != SFC_SECTION_INPUT && parameter->section != SFC_SECTION_IN_OUT)
            continue;
        g_autofree char *argument = g_strdup_printf("sfcert_argument%u", caller->variables->len);
        sfc_declarations_add(caller->variables, argument, SFC_SECTION_INPUT, parameter->type.text);
        g_string_append_printf(code, "%s%s := %s", separator, parameter->name, argument);
        separator = ", ";
    }
    g_string_append(code, ");\n");
}

/* A copy of the POU, whose body does nothing but these calls. Its chart stays, since they may name its steps.
 */
static SfcPou *new_caller_of_parts(const SfcPou *pou, GString *code)
{
    SfcPou *caller = sfc_object_copy(pou);
    g_ptr_array_set_size(caller->sentences, 0);
    SfcRoutine *chart = sfc_routines_add(caller->actions, "sfcert_body", SFC_LANGUAGE_ST);
    SfcBody *blank = chart->body;
    chart->body = caller->body;
    caller->body = blank;
    SFC_EACH (const SfcPou, method, pou->methods)
        if (method->kind == SFC_POU_METHOD)
            add_call(caller, method, code);
    for (guint i = 0; !sfc_pou_has_chart(pou) && i < pou->actions->len; i++)
        g_string_append_printf(code, "%s();\n", ((SfcRoutine *)pou->actions->pdata[i])->name);
    return caller;
}

static SfcPou *new_caller_of_function(const SfcPou *function, GString *code)
{
    SfcPou *caller = sfc_object_new(SFC_OBJECT_POU);
    caller->body->language = SFC_LANGUAGE_ST;
    add_call(caller, function, code);
    return caller;
}

void sfc_lint_calls(const SfcProject *project, const SfcPou *pou, SfcElaborateOptions options,
                    SfcDiagnostics *diagnostics)
{
    gboolean is_function = pou->kind == SFC_POU_FUNCTION;
    if (!is_function && pou->methods->len == 0 && (pou->actions->len == 0 || sfc_pou_has_chart(pou)))
        return;
    g_autoptr(GString) code = g_string_new(NULL);
    SfcPou *caller = is_function ? new_caller_of_function(pou, code) : new_caller_of_parts(pou, code);
    sfc_text_set(&caller->body->code, code->str);
    g_autoptr(SfcDiagnostics) found = sfc_diagnostics_new();
    g_autoptr(SfcProgram) program = sfc_elaborate(project, caller, options, found);
    SFC_EACH (const SfcDiagnostic, item, found->items)
        if (item->at.uid != 0 && item->at.uid < caller->body->base.uid) /* all that was made up is newer */
            sfc_diagnose(diagnostics, item->severity, item->at, "%s", item->message);
    sfc_object_free(caller);
}
