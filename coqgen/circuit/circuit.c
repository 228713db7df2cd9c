#include "coqgen/circuit/circuit.h"

#include "coqgen/circuit/cone.h"
#include "coqgen/circuit/symbolic.h"
#include "model/base/each.h"
#include "model/base/phrase.h"

#include <gio/gio.h>

static const SfcWord *fresh_word(SfcCircuit *circuit, guint width, gboolean is_signed)
{
    if (sfc_words_are_spent(circuit->words))
        return sfc_word_const(circuit->words, 0);
    g_autofree SfcLit *bits = g_new(SfcLit, width);
    for (guint i = 0; i < width; i++)
        bits[i] = sfc_aig_input(circuit->aig);
    return sfc_word_of_bits(circuit->words, bits, width, is_signed);
}

static const SfcWord *add_register(SfcCircuit *circuit, SfcRegister reg)
{
    reg.before = fresh_word(circuit, reg.width, reg.is_signed);
    g_array_append_val(circuit->registers, reg);
    return reg.before;
}

/* Enough to hold 1 + the deadline. */
static guint timer_width(const SfcProperty *property)
{
    guint width = 1;
    while ((property->deadline + 1) >> width > 0)
        width++;
    return width;
}

static void add_inputs(SfcCircuit *circuit, SfcSymbolicState *state, const SfcCone *cone,
                       const GPtrArray *properties)
{
    SFC_EACH (const SfcVar, var, circuit->program->cells) {
        circuit->register_of[var_index] = cone->cells[var_index] ? (int)circuit->registers->len : -1;
        if (cone->cells[var_index])
            state->now[var_index] = state->before[var_index] = add_register(
                circuit, (SfcRegister){var, NULL, sfc_type_width(var->type), sfc_type_is_signed(var->type),
                                       sfc_type_wrap(var->type, var->initial)});
    }
    SFC_EACH (const SfcProperty, property, properties)
        if (property->kind == SFC_PROPERTY_RESPONSE)
            add_register(circuit, (SfcRegister){NULL, property, timer_width(property)});
    SFC_EACH (const SfcVar, var, circuit->program->cells)
        if (cone->ports[var_index]) {
            SfcCircuitPort port = {
                var, fresh_word(circuit, sfc_type_width(var->type), sfc_type_is_signed(var->type))};
            state->outside[var_index] = port.word;
            g_array_append_val(circuit->ports, port);
        }
}

static SfcLit judge_assumptions(const SfcCircuit *circuit, const SfcSymbolicState *state)
{
    const GPtrArray *assumptions = circuit->program->assumptions;
    g_autofree SfcLit *kept = g_new(SfcLit, assumptions->len);
    SFC_EACH (const SfcProperty, assumption, assumptions)
        kept[assumption_index] = sfc_symbolic_judge(state, assumption->formula);
    return sfc_aig_all(circuit->aig, kept, assumptions->len);
}

static SfcGoal observe_response(SfcCircuit *circuit, const SfcSymbolicState *state, SfcRegister *timer)
{
    SfcWords *words = circuit->words;
    const SfcProperty *property = timer->property;
    const SfcWord *zero = sfc_word_const(words, 0);
    SfcLit cause = sfc_symbolic_judge(state, property->formula);
    SfcLit effect = sfc_symbolic_judge(state, property->response);
    const SfcWord *passed = sfc_word_binary(words, SFC_OP_MAX, state->now[circuit->program->dt->index], zero);
    const SfcWord *longer = sfc_word_binary(words, SFC_OP_ADD, timer->before, passed);
    const SfcWord *unanswered =
        sfc_word_mux(words, sfc_word_nonzero(words, timer->before), longer, sfc_word_of_lit(words, cause));
    const SfcWord *next = sfc_word_mux(words, effect, zero, unanswered);
    SfcLit late = sfc_word_compare(words, SFC_OP_GT, next, sfc_word_const(words, property->deadline + 1));

    timer->after = sfc_word_wrap(words, timer->width, FALSE, next);
    SfcLit fits = sfc_word_compare(words, SFC_OP_EQ, timer->after, next);
    return (SfcGoal){property, late, sfc_aig_and(circuit->aig, fits, SFC_NOT(late))};
}

static void add_goals(SfcCircuit *circuit, const SfcSymbolicState *state, const GPtrArray *properties)
{
    SfcRegister *reg = (SfcRegister *)circuit->registers->data;
    for (guint i = 0; i < circuit->registers->len && reg->var != NULL; i++, reg++)
        reg->after = state->now[reg->var->index];

    SFC_EACH (const SfcProperty, property, properties) {
        SfcGoal goal;
        if (property->kind == SFC_PROPERTY_RESPONSE) {
            goal = observe_response(circuit, state, reg++);
        } else {
            SfcLit holds = sfc_symbolic_judge(state, property->formula);
            SfcLit bad = sfc_property_seeks_formula(property) ? holds : SFC_NOT(holds);
            goal = (SfcGoal){property, bad, SFC_NOT(bad)};
        }
        g_array_append_val(circuit->goals, goal);
    }
}

static void add_latches(SfcCircuit *circuit)
{
    for (guint i = 0; i < circuit->registers->len; i++) {
        SfcRegister *reg = &g_array_index(circuit->registers, SfcRegister, i);
        reg->first_latch = circuit->latches->len;
        const SfcWord *before = reg->before, *after = reg->after;
        for (guint bit = 0; bit < reg->width; bit++, before = before->rest, after = after->rest) {
            SfcLatch latch = {before->bit, after->bit, (reg->initial >> bit) & 1};
            g_array_append_val(circuit->latches, latch);
        }
    }
}

SfcCircuit *sfc_circuit_new_within(SfcProgram *program, const GPtrArray *properties, const GPtrArray *also,
                                   gsize budget)
{
    guint count = program->cells->len;
    g_autoptr(SfcCircuit) circuit = g_new0(SfcCircuit, 1);
    circuit->program = sfc_program_ref(program);
    circuit->aig = sfc_aig_new();
    circuit->words = sfc_words_new(circuit->aig);
    circuit->registers = g_array_new(FALSE, FALSE, sizeof(SfcRegister));
    circuit->latches = g_array_new(FALSE, FALSE, sizeof(SfcLatch));
    circuit->ports = g_array_new(FALSE, FALSE, sizeof(SfcCircuitPort));
    circuit->goals = g_array_new(FALSE, FALSE, sizeof(SfcGoal));
    circuit->register_of = g_new(int, count);

    g_autoptr(SfcCone) cone = sfc_cone_new(program, properties, also);
    g_autofree const SfcWord **words = g_new0(const SfcWord *, 3 * (gsize)count);
    SfcSymbolicState state = {circuit->aig, circuit->words, count,
                              words,        words + count,  words + 2 * (gsize)count};
    sfc_words_set_budget(circuit->words, budget);
    add_inputs(circuit, &state, cone, properties);
    sfc_symbolic_execute(&state, program->scan);
    circuit->allowed = judge_assumptions(circuit, &state);
    add_goals(circuit, &state, properties);
    if (sfc_words_are_spent(circuit->words))
        return NULL;
    /* The words that users add must be right, whatever they cost. */
    sfc_words_set_budget(circuit->words, G_MAXSIZE);
    add_latches(circuit);
    return g_steal_pointer(&circuit);
}

SfcCircuit *sfc_circuit_new(SfcProgram *program, const GPtrArray *properties, const GPtrArray *also)
{
    return sfc_circuit_new_within(program, properties, also, SFC_LARGEST_CIRCUIT);
}

void sfc_circuit_set_error(GError **error)
{
    sfc_set_phrase_error(
        error, G_IO_ERROR, G_IO_ERROR_FAILED,
        N_("one scan needs too many logic gates; products and quotients in loops cost the most"));
}

void sfc_circuit_free(SfcCircuit *circuit)
{
    g_free(circuit->register_of);
    g_array_unref(circuit->goals);
    g_array_unref(circuit->ports);
    g_array_unref(circuit->latches);
    g_array_unref(circuit->registers);
    sfc_words_free(circuit->words);
    sfc_aig_free(circuit->aig);
    sfc_program_unref(circuit->program);
    g_free(circuit);
}

const SfcRegister *sfc_circuit_find_register(const SfcCircuit *circuit, const SfcVar *var)
{
    int index = circuit->register_of[var->index];
    return index < 0 ? NULL : &g_array_index(circuit->registers, SfcRegister, index);
}
