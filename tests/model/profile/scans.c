/* The iec and openplc profiles and the standard blocks, against runs worked out from their descriptions. */
#include "tests/support/scripts.h"

#define IEC SFC_PROFILE_IEC
#define OPENPLC SFC_PROFILE_OPENPLC

/* B is active while `go` is on, and C, beside it, while `stop` is. */
#define SIGNALS "VAR_INPUT go, stop : BOOL; END_VAR VAR out : BOOL; END_VAR"
#define IN_B(associations) \
    "INITIAL_STEP A: END_STEP STEP B: " associations \
    " END_STEP INITIAL_STEP Idle: END_STEP STEP C: out(R); END_STEP " \
    "TRANSITION FROM A TO B := go; END_TRANSITION TRANSITION FROM B TO A := NOT go; END_TRANSITION " \
    "TRANSITION FROM Idle TO C := stop; END_TRANSITION TRANSITION FROM C TO Idle := NOT stop; " \
    "END_TRANSITION "
#define CHOICE(first, second) \
    "INITIAL_STEP A: END_STEP STEP B: END_STEP STEP C: END_STEP " \
    "TRANSITION " first " FROM A TO B := TRUE; END_TRANSITION TRANSITION " second \
    " FROM A TO C := TRUE; END_TRANSITION"
#define START "dt=10 -> out=0; "

static const SfcTestCase cases[] = {
    {"iec/first-scan-waits", "", CHOICE("", ""), "A.X=1 A.T=0; B.X=1 C.X=0", IEC},
    {"iec/priority", "", CHOICE("", "(PRIORITY := 7)"), "A.X=1; B.X=0 C.X=1", IEC},
    {"iec/step-time", SIGNALS, IN_B(""), START "go=1 -> A.T=10 B.T=0; B.T=10; go=0 -> B.T=20 A.T=0; B.T=20",
     IEC},
    {"iec/step-time-saturates", SIGNALS, IN_B(""), START "dt=4294967290 -> A.T=4294967290; A.T=4294967295",
     IEC},
    {"iec/N", SIGNALS, IN_B("out(N);"),
     START "go=1 -> out=1; stop=1 -> out=0; stop=0 -> out=1; go=0 -> out=0", IEC},
    {"iec/S", SIGNALS, IN_B("out(S);"),
     START "go=1 -> out=1; go=0 -> out=1; stop=1 -> out=0; stop=0 -> out=0", IEC},
    {"iec/P", SIGNALS, IN_B("out(P);"), START "go=1 -> out=1; out=0; go=0 -> out=0", IEC},
    {"iec/P1", SIGNALS, IN_B("out(P1);"), START "go=1 -> out=1; out=0; go=0 -> out=0", IEC},
    {"iec/P0", SIGNALS, IN_B("out(P0);"), START "go=1 -> out=0; go=0 -> out=1; out=0", IEC},
    {"iec/L", SIGNALS, IN_B("out(L, T#20ms);"),
     START "go=1 -> out=1; out=1; out=0; go=0 -> out=0; go=1 -> out=1", IEC},
    {"iec/D", SIGNALS, IN_B("out(D, T#20ms);"), START "go=1 -> out=0; out=0; out=1; go=0 -> out=0", IEC},
    {"iec/SD", SIGNALS, IN_B("out(SD, T#20ms);"),
     START "go=1 -> out=0; go=0 -> out=0; out=1; out=1; stop=1 -> out=0", IEC},
    {"iec/SD-cancelled", SIGNALS, IN_B("out(SD, T#30ms);"),
     START "go=1 -> out=0; go=0 stop=1 -> out=0; stop=0 -> out=0; out=0; out=0", IEC},
    {"iec/DS", SIGNALS, IN_B("out(DS, T#20ms);"),
     START "go=1 -> out=0; go=0 -> out=0; out=0; go=1 -> out=0; out=0; out=1; go=0 -> out=1", IEC},
    {"iec/SL", SIGNALS, IN_B("out(SL, T#20ms);"), START "go=1 -> out=1; go=0 -> out=1; out=0; go=1 -> out=0",
     IEC},
    {"iec/counter-passes-preset", "go : BOOL; c : CTU;", "c(CU := go, PV := 1);",
     "go=1 -> c.CV=1 c.Q=1; go=0 -> c.CV=1; go=1 -> c.CV=2", IEC},

    {"openplc/choice-duplicates", "", CHOICE("", ""), "A.X=0 B.X=1 C.X=1", OPENPLC},
    {"openplc/priority-takes-the-token", "", CHOICE("(PRIORITY := 2)", "(PRIORITY := 1)"), "B.X=0 C.X=1",
     OPENPLC},
    {"openplc/no-qualifier-writes-nothing", SIGNALS, IN_B("out();"), START "go=1 -> out=0", OPENPLC},
    {"openplc/last-writer-wins", SIGNALS, IN_B("out(N); out(P);"), START "go=1 -> out=1; out=0", OPENPLC},
    {"openplc/SL-restarts", SIGNALS, IN_B("out(SL, T#20ms);"),
     START "go=1 -> out=1; go=0 -> out=1; out=0; go=1 -> out=1", OPENPLC},
    {"openplc/DS", SIGNALS, IN_B("out(DS, T#20ms);"),
     START "go=1 -> out=0; go=0 -> out=0; out=0; go=1 -> out=0; out=0; out=1", OPENPLC},
    {"openplc/counter-stops-at-preset", "go : BOOL; c : CTU;", "c(CU := go, PV := 1);",
     "go=1 -> c.CV=1; go=0 -> c.CV=1; go=1 -> c.CV=1", OPENPLC},

    {"blocks/edges", "go : BOOL; r : R_TRIG; f : F_TRIG;", "r(CLK := go); f(CLK := go);",
     "r.Q=0 f.Q=1; go=1 -> r.Q=1 f.Q=0; r.Q=0; go=0 -> f.Q=1; f.Q=0", IEC},
    {"blocks/bistables", "a, b : BOOL; s : SR; r : RS;", "s(S1 := a, R := b); r(S := a, R1 := b);",
     "a=1 b=1 -> s.Q1=1 r.Q1=0; b=0 -> r.Q1=1; a=0 -> s.Q1=1 r.Q1=1; b=1 -> s.Q1=0 r.Q1=0", IEC},
    {"blocks/TON", "go : BOOL; t : TON;", "t(IN := go, PT := T#20ms);",
     "dt=15 go=1 -> t.Q=0 t.ET=0; t.ET=15; t.Q=1 t.ET=20; go=0 -> t.Q=0 t.ET=0", IEC},
    {"blocks/TON-ages-uncalled", "go : BOOL; t : TON;", "IF go THEN t(IN := TRUE, PT := T#20ms); END_IF;",
     "dt=10 go=1 -> t.Q=0; go=0 -> t.Q=0; t.Q=0; dt=0 go=1 -> t.Q=1", IEC},
    {"blocks/TOF", "go : BOOL; t : TOF;", "t(IN := go, PT := T#20ms);",
     "dt=15 -> t.Q=0; go=1 -> t.Q=1; go=0 -> t.Q=1; t.Q=1 t.ET=15; t.Q=0 t.ET=20", IEC},
    {"blocks/TP", "go : BOOL; t : TP;", "t(IN := go, PT := T#20ms);",
     "dt=15 go=1 -> t.Q=1; go=0 -> t.Q=1; go=1 -> t.Q=0 t.ET=20; go=0 -> t.ET=0", IEC},
    {"blocks/CTD", "go, load : BOOL; c : CTD;", "c(CD := go, LD := load, PV := 1);",
     "load=1 -> c.CV=1 c.Q=0; load=0 go=1 -> c.CV=0 c.Q=1", IEC},
    {"blocks/CTUD", "a, b : BOOL; c : CTUD;", "c(CU := a, CD := b, PV := 1);",
     "a=1 b=1 -> c.CV=0; a=0 b=0 -> c.QD=1; a=1 -> c.CV=1 c.QU=1; b=1 -> c.CV=0", IEC},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_cases("/profile", cases, G_N_ELEMENTS(cases));
    return g_test_run();
}
