(* Counts to ten, for the proofs by hand that the manual shows. *)
PROGRAM loop
  VAR x : INT; END_VAR

  INITIAL_STEP Init: END_STEP
  TRANSITION FROM Init TO Step2 := x < 10; END_TRANSITION
  STEP Step2: Inc(P1); END_STEP
  TRANSITION FROM Step2 TO Init := TRUE; END_TRANSITION
  TRANSITION FROM Init TO Done := x >= 10; END_TRANSITION
  STEP Done: END_STEP
  TRANSITION FROM Done TO Overrun := x > 10; END_TRANSITION
  STEP Overrun: END_STEP

  ACTION Inc: x := x + 1; END_ACTION
END_PROGRAM
