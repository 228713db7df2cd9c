/* CODESYS V3 and TwinCAT 3. Charts are in Spec/Codesys.v. */
#include "model/runtime/table.h"

TRAIT(has_moves, FALSE, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(has_step_actions, TRUE, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(has_final_scan, TRUE, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(sorts_actions_by_name, TRUE, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(pulses_overwrite, FALSE, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(return_ends_all_actions, FALSE, UNCHECKED);
TRAIT(chart_order, SFC_CHART_BY_BRANCH, DOCUMENTED("CODESYS, Processing Order in SFC"));
TRAIT(drawn_conditions, SFC_CONDITIONS_WITH_GUARD, OPEN("what they write is abstracted"));
TRAIT(guard_order_is_known, FALSE, OPEN("the manuals do not say"));
TRAIT(ignores_stray_coils, FALSE, OPEN("they are refused"));

TRAIT(network_order, SFC_NETWORKS_IN_FILE_ORDER, UNCHECKED);
TRAIT(rereads_rungs, FALSE, UNCHECKED);
TRAIT(diagrams_become_text, FALSE, UNCHECKED);

TRAIT(widening, SFC_WIDENING_TO_REGISTER, DOCUMENTED("CODESYS, SA0066: Uses of temporary results"));
TRAIT(not_gives_unsigned, TRUE, RECORDED("not_result_width"));
TRAIT(minus_gives_signed, TRUE, RECORDED("unary_minus_unsigned_widened"));
TRAIT(signed_overflow_is_open, FALSE, UNCHECKED);
TRAIT(mixed_signs_are_exact, FALSE, OPEN("unknown where the signs differ"));
TRAIT(negatives_may_turn_unsigned, TRUE,
      OPEN("tr_6_negative_int_beside_unsigned and tr_b5_time_by_negative_signed show it on one compiler"));
TRAIT(constants_may_overflow, TRUE, RECORDED("named_const_expression_keeps"));
TRAIT(literals_take_target_type, FALSE, OPEN("such a result is unknown"));
TRAIT(selections_take_type, FALSE, UNCHECKED);
TRAIT(long_shifts, SFC_LONG_SHIFTS_OPEN, OPEN("they depend on the processor"));
TRAIT(shifts_take_destination_type, TRUE,
      RECORDED("tr_a14_shift_untyped_literal_wide, tr_a30_rotate_untyped_literal_operand_width"));
TRAIT(rounds_halves_to_even, FALSE, OPEN("such a result is unknown"));
TRAIT(limit_tests_low_first, FALSE, UNCHECKED);
TRAIT(mux_gives_zero, FALSE, OPEN("such a result is unknown"));
TRAIT(division_stops, SFC_DIVISION_STOPS_IN_ANY_FORM, RECORDED("arithedge_dint_mod_min_by_minus_one"));
TRAIT(time_type, SFC_CLOCK, UNCHECKED);
TRAIT(time_converts_in_seconds, FALSE, UNCHECKED);
TRAIT(time_keeps_fractions, FALSE, UNCHECKED);

TRAIT(short_circuit, SFC_SHORT_CIRCUIT_NEVER, UNCHECKED);
TRAIT(selection_is_lazy, TRUE, UNCHECKED);
TRAIT(or_and_xor_share_level, TRUE, RECORDED("expr_xor_between_or_and, expr_or_else_then_xor"));
TRAIT(assignments_are_expressions, TRUE, DOCUMENTED("CODESYS, ST Expressions"));
TRAIT(repeats_operands, FALSE, UNCHECKED);

TRAIT(outputs_have_positions, FALSE, UNCHECKED);
TRAIT(has_implicit_checks, TRUE, OPEN("a function of such a name may or may not be called"));
TRAIT(own_en, SFC_OWN_EN_NEVER, UNCHECKED);
TRAIT(instance_keeps_en, FALSE, UNCHECKED);
TRAIT(confuses_output_calls, FALSE, UNCHECKED);
TRAIT(copies_back_as_declared, FALSE, UNCHECKED);
TRAIT(disabled_call_gives_default, FALSE, UNCHECKED);

TRAIT(for_bounds_once, FALSE, UNCHECKED);
TRAIT(for_has_defects, FALSE, UNCHECKED);

TRAIT(addresses_may_overlap, TRUE, OPEN("both variables are abstracted"));
TRAIT(temporaries_belong_to_body, TRUE, RECORDED("var_temp_named_in_action, var_temp_named_through_this"));
TRAIT(tasks_interrupt, TRUE, OPEN("a proof that could mind says so"));
TRAIT(enums_start_at_zero, TRUE, UNCHECKED);
TRAIT(subranges_start_at_zero, TRUE, RECORDED("tr_a25_subrange_defaults"));
TRAIT(aliases_drop_initial_value, TRUE, RECORDED("array_element_alias_of_alias"));
TRAIT(struct_values_start_afresh, FALSE, UNCHECKED);
TRAIT(bare_subranges_start_at_zero, FALSE, UNCHECKED);

TRAIT(counter_type, SFC_WORD, DOCUMENTED("CODESYS and Beckhoff, CTUD"));
TRAIT(counter_limit, SFC_COUNTS_TO_EITHER, OPEN("the manuals differ"));
TRAIT(zero_preset_is_open, TRUE, OPEN("the manuals do not say"));
TRAIT(f_trig_fires_at_start, FALSE, DOCUMENTED("Beckhoff, F_TRIG"));
TRAIT(f_trig_start_is_open, FALSE, UNCHECKED);

const SfcRuntime sfc_codesys_runtime = {
    .name = "codesys",
    .title = N_("CODESYS, TwinCAT"),
    .description =
        N_("Charts and standard blocks behave as the manuals of CODESYS and TwinCAT describe them."),
    .producer = "codesys",
    .coq_module = "Codesys",
    .coq_blocks = "codesys",
    ALL_TRAITS};
