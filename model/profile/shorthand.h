/* Lets the profiles read like the Coq files that they mirror. Needs `program` in scope. */
#pragma once

#include "model/base/each.h"
#include "model/core/syntax.h"

#define NUMBER(value) sfc_expr_const(program, value)
#define READ(var) sfc_expr_read(program, var)
#define NOT(a) sfc_expr_unary(program, SFC_OP_NOT, a)
#define OP(op, a, b) sfc_expr_binary(program, SFC_OP_##op, a, b)
#define AND(a, b) OP(AND, a, b)
#define OR(a, b) OP(OR, a, b)

#define SKIP sfc_stmt_sequence(program)
#define ASSIGN(var, value) sfc_stmt_assign(program, var, value)
#define SET(var, value) ASSIGN(var, NUMBER(value))
#define IF(test, then, otherwise) sfc_stmt_if(program, test, then, otherwise)
#define WHEN(test, then) IF(test, then, NULL)
#define SEQUENCE(...) sfc_profile_sequence(program, (const SfcStmt *[]){__VA_ARGS__, NULL})

/* Runs `code` for each `item` of an array. */
#define EACH(Type, item, array, code) \
    ({ \
        SfcStmt *item##_code = SKIP; \
        SFC_EACH (Type, item, array) \
            sfc_stmt_append(item##_code, code); \
        item##_code; \
    })

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments name a type and a variable
#define FOLD_RIGHT(op, unit, Type, item, array, expr) \
    ({ \
        const SfcExpr *item##_rest = NUMBER(unit); \
        for (guint item##_left = (array)->len; item##_left > 0; item##_left--) { \
            Type *item = g_ptr_array_index(array, item##_left - 1); \
            item##_rest = OP(op, expr, item##_rest); \
        } \
        item##_rest; \
    })
// NOLINTEND(bugprone-macro-parentheses)
#define ALL(...) FOLD_RIGHT(AND, 1, __VA_ARGS__)
#define ANY(...) FOLD_RIGHT(OR, 0, __VA_ARGS__)

/* `items` ends with NULL. */
const SfcStmt *sfc_profile_sequence(SfcProgram *program, const SfcStmt *const *items);

const SfcStmt *sfc_profile_advance(SfcProgram *program, const SfcVar *clock, const SfcExpr *time);
