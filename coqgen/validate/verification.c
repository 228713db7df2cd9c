#include "coqgen/validate/verification.h"

#include "coqgen/archive/entries.h"
#include "coqgen/check/json.h"
#include "model/base/each.h"

#include <glib/gi18n.h>

static void verified_free(gpointer data)
{
    SfcVerified *verified = data;
    g_free(verified->name);
    g_free(verified->sentence);
    g_free(verified->statement);
    g_ptr_array_unref(verified->warnings);
    g_free(verified);
}

static void source_sum_free(gpointer data)
{
    SfcSourceSum *source = data;
    g_free(source->path);
    g_free(source->sha256);
    g_free(source);
}

SfcVerification *sfc_verification_new(void)
{
    SfcVerification *verification = g_new0(SfcVerification, 1);
    verification->sources = g_ptr_array_new_with_free_func(source_sum_free);
    verification->setting = g_ptr_array_new_with_free_func(g_free);
    verification->properties = g_ptr_array_new_with_free_func(verified_free);
    verification->checked = g_ptr_array_new_with_free_func(g_free);
    verification->unchecked = g_ptr_array_new_with_free_func(g_free);
    return verification;
}

void sfc_verification_free(SfcVerification *verification)
{
    g_free(verification->pou);
    g_ptr_array_unref(verification->sources);
    g_ptr_array_unref(verification->setting);
    g_ptr_array_unref(verification->properties);
    g_ptr_array_unref(verification->checked);
    g_ptr_array_unref(verification->unchecked);
    g_free(verification);
}

char *sfc_printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *c = valid; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar letter = g_utf8_get_char(c);
        if (!g_unichar_isspace(letter))
            g_string_append_unichar(out, g_unichar_isprint(letter) ? letter : 0xfffd);
        else if (out->len > 0 && out->str[out->len - 1] != ' ')
            g_string_append_c(out, ' ');
    }
    return g_strchomp(g_string_free(out, FALSE));
}

void sfc_verification_add_source(SfcVerification *verification, const char *path, GBytes *bytes)
{
    SfcSourceSum *source = g_new(SfcSourceSum, 1);
    *source = (SfcSourceSum){sfc_printable(path), sfc_digest(bytes)};
    g_ptr_array_add(verification->sources, source);
}

SfcVerified *sfc_verification_add_property(SfcVerification *verification, const char *name,
                                           SfcVerdict verdict, const char *sentence, const char *statement)
{
    SfcVerified *verified = g_new(SfcVerified, 1);
    *verified = (SfcVerified){sfc_printable(name), verdict, sfc_printable(sentence), sfc_printable(statement),
                              g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(verification->properties, verified);
    return verified;
}

void sfc_add_remark(GPtrArray *remarks, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(remarks, sfc_printable(text));
}

guint sfc_verification_count(const SfcVerification *verification, SfcVerdict verdict)
{
    guint count = 0;
    SFC_EACH (const SfcVerified, verified, verification->properties)
        count += verified->verdict == verdict;
    return count;
}

char *sfc_verification_tally(const SfcVerification *verification)
{
    return g_strdup_printf(_("%u proved, %u refuted, %u unknown"),
                           sfc_verification_count(verification, SFC_VERDICT_PROVED),
                           sfc_verification_count(verification, SFC_VERDICT_REFUTED),
                           sfc_verification_count(verification, SFC_VERDICT_UNKNOWN));
}

static void append_lines(GString *text, const char *lead, const GPtrArray *lines)
{
    SFC_EACH (const char, line, lines)
        g_string_append_printf(text, "%s%s\n", lead, line);
}

static void append_property(GString *text, const SfcVerified *verified)
{
    const char *verdicts[] = {_("unknown: nothing is claimed"), _("proved"), _("refuted")};
    g_string_append_printf(text, "\n%s: %s\n", verified->name, verdicts[verified->verdict]);
    if (*verified->sentence != '\0')
        g_string_append_printf(text, "  %s\n", verified->sentence);
    if (verified->verdict != SFC_VERDICT_UNKNOWN)
        g_string_append_printf(text, _("  Theorem: %s\n"), verified->statement);
    append_lines(text, _("  warning: "), verified->warnings);
}

char *sfc_verification_to_text(const SfcVerification *verification)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, _("POU %s, profile %s\n"), verification->pou,
                           sfc_profile_name(verification->profile));
    SFC_EACH (const SfcSourceSum, source, verification->sources)
        g_string_append_printf(text, "SHA-256 %s  %s\n", source->sha256, source->path);
    append_lines(text, "", verification->setting);
    SFC_EACH (const SfcVerified, verified, verification->properties)
        append_property(text, verified);
    append_lines(g_string_append(text, _("\nChecked:\n")), "  ", verification->checked);
    append_lines(g_string_append(text, _("Not checked:\n")), "  ", verification->unchecked);
    g_autofree char *tally = sfc_verification_tally(verification);
    g_string_append_printf(text, _("\nThe archive is valid: %s\n"), tally);
    return g_string_free(text, FALSE);
}

static JsonObject *verified_to_json(const SfcVerified *verified)
{
    JsonObject *object = json_object_new();
    json_object_set_string_member(object, "name", verified->name);
    json_object_set_string_member(object, "verdict", sfc_verdict_name(verified->verdict));
    json_object_set_boolean_member(object, "certified", verified->verdict != SFC_VERDICT_UNKNOWN);
    json_object_set_string_member(object, "sentence", verified->sentence);
    json_object_set_string_member(object, "statement", verified->statement);
    sfc_json_add_strings(object, "warnings", verified->warnings);
    return object;
}

JsonObject *sfc_verification_to_json(const SfcVerification *verification)
{
    JsonObject *object = json_object_new(), *sources = json_object_new();
    json_object_set_boolean_member(object, "valid", TRUE);
    json_object_set_string_member(object, "pou", verification->pou);
    json_object_set_string_member(object, "semantics", sfc_profile_name(verification->profile));
    json_object_set_boolean_member(object, "confidential", verification->confidential);
    SFC_EACH (const SfcSourceSum, source, verification->sources)
        json_object_set_string_member(sources, source->path, source->sha256);
    json_object_set_object_member(object, "sha256", sources);
    sfc_json_add_strings(object, "setting", verification->setting);
    JsonArray *properties = json_array_new();
    SFC_EACH (const SfcVerified, verified, verification->properties)
        json_array_add_object_element(properties, verified_to_json(verified));
    json_object_set_array_member(object, "properties", properties);
    sfc_json_add_strings(object, "checked", verification->checked);
    sfc_json_add_strings(object, "unchecked", verification->unchecked);
    return object;
}
