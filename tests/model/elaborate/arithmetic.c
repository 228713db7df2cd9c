/* Random integer expressions against a reference that wraps at every step, which the elaborator avoids. */
#include "tests/support/scripts.h"

enum { PROGRAMS = 400, SCANS = 12, OPERANDS = 3 };

typedef struct {
    GRand *random; /* gives the same expression each time it starts from the same seed */
    SfcType type, working;
    SfcInt values[OPERANDS];
    GString *text;
    gboolean overflowed, divided_by_zero;
} Reference;

static SfcInt fit(Reference *r, SfcType type, SfcInt exact)
{
    r->overflowed |= sfc_type_wrap(type, exact) != exact;
    return sfc_type_wrap(type, exact);
}

static SfcInt operate(Reference *r, guint op, SfcInt a, SfcInt b)
{
    SfcInt product;
    r->divided_by_zero |= (op == 3 || op == 4) && b == 0;
    switch (op) {
    case 0:
        return fit(r, r->working, a + b);
    case 1:
        return fit(r, r->working, a - b);
    case 2:
        r->overflowed |= __builtin_mul_overflow(a, b, &product);
        return fit(r, r->working, product);
    case 3:
        return b == 0 ? 0 : fit(r, r->working, a / b);
    case 4:
        return b == 0 ? 0 : a % b;
    case 5:
        return a & b;
    case 6:
        return a | b;
    default:
        return a ^ b;
    }
}

static SfcInt generate(Reference *r, guint depth)
{
    static const char *const operators[] = {"+", "-", "*", "/", "MOD", "AND", "OR", "XOR"};
    guint pick = g_rand_int_range(r->random, depth == 0 ? 9 : 0, 12);
    if (pick >= 10) {
        guint index = g_rand_int_range(r->random, 0, OPERANDS);
        g_string_append_printf(r->text, "v%u", index);
        return r->values[index];
    }
    if (pick == 9) {
        int number = g_rand_int_range(r->random, 0, 128);
        g_string_append_printf(r->text, "%s#%d", sfc_type_name(r->type), number);
        return number;
    }
    g_string_append(r->text, pick == 8 ? "(-" : "(");
    SfcInt value = generate(r, depth - 1);
    if (pick < 8)
        g_string_append_printf(r->text, " %s ", operators[pick]);
    value = pick == 8 ? fit(r, r->working, -value) : operate(r, pick, value, generate(r, depth - 1));
    g_string_append_c(r->text, ')');
    return value;
}

/* Gives the value of `x`, and sets *less. */
static SfcInt replay(Reference *r, guint32 seed, gboolean *less)
{
    g_rand_set_seed(r->random, seed);
    g_string_assign(r->text, "x := ");
    SfcInt x = fit(r, r->type, generate(r, 3));
    g_string_append(r->text, "; less := ");
    SfcInt left = generate(r, 2);
    g_string_append(r->text, " < ");
    *less = left < generate(r, 2);
    return x;
}

static SfcInt pick_value(GRand *random, SfcType type)
{
    SfcInt near = g_rand_int_range(random, -3, 4), large = (SfcInt)g_rand_int(random)
                                                           << g_rand_int_range(random, 0, 33);
    SfcInt choices[] = {near, near, sfc_type_max(type) + near, large};
    return sfc_type_wrap(type, choices[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))]);
}

static gboolean any_check_broken(const SfcProgram *program, const SfcState *state, const char *prefix)
{
    SFC_EACH (const SfcProperty, check, program->properties) {
        if (g_str_has_prefix(check->name, prefix) && sfc_state_judge(state, check->formula) != SFC_TRUTH_TRUE)
            return TRUE;
    }
    return FALSE;
}

static void compare_scan(Reference *r, guint32 seed, SfcProgram *program, GRand *inputs)
{
    g_autoptr(SfcRun) run = sfc_run_new(program);
    g_autoptr(SfcState) state = sfc_state_new(program);
    sfc_run_add_scan(run);
    for (guint i = 0; i < OPERANDS; i++) {
        const char name[] = {'v', (char)('0' + i), '\0'};
        r->values[i] = pick_value(inputs, r->type);
        sfc_run_set(run, 0, sfc_run_find_column(run, sfc_program_find_cell(program, name)), r->values[i]);
    }
    sfc_state_scan(state, run, 0);

    gboolean less;
    r->overflowed = r->divided_by_zero = FALSE;
    SfcInt x = replay(r, seed, &less);
    const SfcVar *assigned = sfc_program_find_cell(program, "x"),
                 *compared = sfc_program_find_cell(program, "less");
    if (!sfc_state_is_known(state, assigned) || !sfc_state_is_known(state, compared)) {
        g_assert_true(program->runtime->signed_overflow_is_open && r->overflowed);
        return;
    }
    if (sfc_state_value(state, assigned) != x || sfc_state_value(state, compared) != less ||
        any_check_broken(program, state, "no_overflow") != r->overflowed ||
        any_check_broken(program, state, "no_zero_divisor") != r->divided_by_zero)
        g_error("%s, in %s, differs for %s, %s, %s", r->text->str, sfc_type_name(r->type),
                sfc_int_to_string(r->values[0]), sfc_int_to_string(r->values[1]),
                sfc_int_to_string(r->values[2]));
}

static void test_profile(gconstpointer data)
{
    SfcProfile profile = GPOINTER_TO_UINT(data);
    g_autoptr(GRand) random = g_rand_new();
    g_autoptr(GRand) inputs = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint32 seed = 0; seed < PROGRAMS; seed++) {
        SfcType type = SFC_SINT + seed % (SFC_ULINT - SFC_SINT + 1);
        Reference r = {random, type,
                       profile == SFC_PROFILE_OPENPLC && sfc_type_width(type) < 32 ? SFC_DINT : type,
                       .text = text};
        gboolean less;
        replay(&r, seed, &less);

        g_autofree char *variables = g_strdup_printf("v0, v1, v2, x : %s; less : BOOL;", sfc_type_name(type));
        g_autoptr(SfcProject) project =
            sfc_test_project(&(SfcTestCase){.variables = variables, .code = text->str});
        g_autoptr(SfcProgram) program =
            sfc_test_elaborate(project, (SfcElaborateOptions){TRUE, profile, .builtin = TRUE});
        for (guint scan = 0; scan < SCANS; scan++)
            compare_scan(&r, seed, program, inputs);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/arithmetic/iec", GUINT_TO_POINTER(SFC_PROFILE_IEC), test_profile);
    g_test_add_data_func("/arithmetic/openplc", GUINT_TO_POINTER(SFC_PROFILE_OPENPLC), test_profile);
    return g_test_run();
}
