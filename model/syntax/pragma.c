/* What is harmless here comes from the CODESYS manual, "Pragmas", from Beckhoff's pages on attributes and on
 * static analysis, and from what real exports write. */
#include "model/syntax/pragma.h"

#include <string.h>

// clang-format off
static const char *const harmless_pragmas[] = {
    "text", "info", "warning", "analysis", "region", "endregion", "end_region",
    "define", "undefine", /* only {IF} reads these, and that is refused */
    NULL};

/* A last "*" stands for any ending. */
static const char *const harmless_attributes[] = {
    /* For editors, monitoring and messages. */
    "analysis", "conditionalshow*", "dataflow", "displaymode", "estimated-stack-usage", "ExpandFully", "hide",
    "hide_all_locals", "monitoring", "monitoring_*", "nameprefix", "naming", "no-analysis", "obsolete",
    "pin_presentation_order_*", "pingroup", "ProcessValue", "suppress_warning", "suppress_wrn_*", "TcDisplayScale",
    /* They make the compiler refuse more, or link more. */
    "abstract", "enable_dynamic_creation", "linkalways", "no_assign", "no_assign_warning", "no_explicit_call",
    "no_instance_in_retain", "no_virtual_actions", "reflection", "strict",
    /* About strings, addresses, sizes, and the order of initial values that are not constant: none is modelled. */
    "const_non_replaced", "const_replaced", "global_init_slot", "implicit-parameter", "init_namespace",
    "instance-path", "pack_mode", "subsequent", "TcEncoding", "to_string",
    /* Implicit checks are taken as perhaps called in any case. */
    "no_check",
    /* About an online change, a warm start or the end, where a proof is about the run from a cold start. */
    "call_after_online_change_slot", "call_before_global_exit_slot", "call_on_type_change",
    "checksumnoinit_override", "init_on_onlchange", "init_related_code", "no-exit", "no_copy",
    /* They say what other devices may see. What those write is an input by the usual rules. */
    "OPC.UA.*", "symbol", "TcLinkTo", "TcLinkToOSO", "TcNoSymbol",
    /* An export's notes on VAR_INPUT CONSTANT and on the arguments of FB_init. */
    "input_constant", "old_input_assignments",
    NULL};
// clang-format on

static gboolean is_listed(const char *const *list, const char *name, gsize length)
{
    for (; *list; list++) {
        gsize stem = strcspn(*list, "*");
        if (((*list)[stem] ? length >= stem : length == stem) && g_ascii_strncasecmp(name, *list, stem) == 0)
            return TRUE;
    }
    return FALSE;
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

static gsize word_length(const char *text)
{
    return strspn(text, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_");
}

/* Moves `text` past it. */
static char *dup_quoted(const char **text)
{
    const char *start = *text, *end = *start == '\'' ? start + 1 + strcspn(start + 1, "'\n") : NULL;
    if (!end || *end != '\'')
        return NULL;
    *text = skip_blanks(end + 1);
    return g_strndup(start + 1, end - start - 1);
}

char *sfc_pragma_dup_attribute(const char *pragma, char **value)
{
    const char *word = *pragma == '{' ? skip_blanks(pragma + 1) : "";
    const char *rest = skip_blanks(word + word_length(word));
    char *name =
        is_listed((const char *[]){"attribute", NULL}, word, word_length(word)) ? dup_quoted(&rest) : NULL;
    if (name && value) {
        rest = strncmp(rest, ":=", 2) == 0 ? skip_blanks(rest + 2) : "";
        *value = dup_quoted(&rest);
        *value = *value ? *value : g_strndup(rest, strcspn(rest, "}\n"));
    }
    return name;
}

gboolean sfc_attribute_is_harmless(const char *name)
{
    return is_listed(harmless_attributes, name, strlen(name));
}

gboolean sfc_pragma_is_harmless(const char *pragma)
{
    g_autofree char *attribute = sfc_pragma_dup_attribute(pragma, NULL);
    const char *word = skip_blanks(pragma + 1);
    return attribute ? sfc_attribute_is_harmless(attribute)
                     : is_listed(harmless_pragmas, word, word_length(word));
}

void sfc_attributes_append(GString *attributes, const char *name, const char *value)
{
    if (sfc_attribute_is_harmless(name))
        return;
    g_autofree char *plain_name = g_strdelimit(g_strdup(name), "'\n", ' ');
    g_autofree char *plain_value = g_strdelimit(g_strdup(value), "'\n", ' ');
    g_string_append_printf(attributes, "%s{attribute '%s'", attributes->len > 0 ? "\n" : "", plain_name);
    if (*value)
        g_string_append_printf(attributes, " := '%s'", plain_value);
    g_string_append_c(attributes, '}');
}

void sfc_attributes_append_pragma(GString *attributes, const char *pragma)
{
    g_autofree char *value = NULL;
    g_autofree char *name = sfc_pragma_dup_attribute(pragma, &value);
    if (name)
        sfc_attributes_append(attributes, name, value);
}

static char *dup_first(const char *attributes, const char *const *names, gboolean listed)
{
    for (const char *line = attributes; line; line = strchr(line + 1, '\n')) {
        g_autofree char *name = sfc_pragma_dup_attribute(skip_blanks(line), NULL);
        if (name && is_listed(names, name, strlen(name)) == listed)
            return g_steal_pointer(&name);
        if (!*line)
            break;
    }
    return NULL;
}

gboolean sfc_attributes_have(const char *attributes, const char *name)
{
    g_autofree char *found = dup_first(attributes, (const char *[]){name, NULL}, TRUE);
    return found != NULL;
}

gboolean sfc_attributes_exclude(const char *attributes)
{
    return sfc_attributes_have(attributes, SFC_EXCLUDED_ATTRIBUTE);
}

char *sfc_attributes_dup_other(const char *attributes, const char *understood)
{
    return dup_first(attributes, (const char *[]){SFC_EXCLUDED_ATTRIBUTE, understood, NULL}, FALSE);
}
