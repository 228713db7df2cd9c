#include "coqgen/validate/verification.h"

#include "coqgen/archive/entries.h"
#include "model/base/each.h"

static void verified_free(gpointer data)
{
    SfcVerified *verified = data;
    g_free(verified->name);
    g_free(verified->sentence);
    g_free(verified->statement);
    g_ptr_array_unref(verified->warnings);
    g_ptr_array_unref(verified->provided);
    g_free(verified->worst_case);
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
    *verified = (SfcVerified){sfc_printable(name),
                              verdict,
                              sfc_printable(sentence),
                              sfc_printable(statement),
                              g_ptr_array_new_with_free_func(g_free),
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

gboolean sfc_verified_is_qualified(const SfcVerified *verified)
{
    return verified->verdict == SFC_VERDICT_PROVED && verified->provided->len + verified->warnings->len > 0;
}

guint sfc_verification_count_qualified(const SfcVerification *verification)
{
    guint count = 0;
    SFC_EACH (const SfcVerified, verified, verification->properties)
        count += sfc_verified_is_qualified(verified);
    return count;
}

guint sfc_verification_count(const SfcVerification *verification, SfcVerdict verdict)
{
    guint count = 0;
    SFC_EACH (const SfcVerified, verified, verification->properties)
        count += verified->verdict == verdict;
    return count;
}
