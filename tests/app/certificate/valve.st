(* A small program for the tests of archives. *)
PROGRAM Valve
  VAR_INPUT request, leak : BOOL; END_VAR
  VAR_OUTPUT flowing : BOOL; END_VAR
  VAR openings : USINT; END_VAR

  INITIAL_STEP Shut: END_STEP
  STEP Passing: flowing(N); Count(P); END_STEP

  TRANSITION FROM Shut TO Passing := request AND NOT leak; END_TRANSITION
  TRANSITION FROM Passing TO Shut := NOT request; END_TRANSITION

  ACTION Count:
    IF openings < 3 THEN openings := openings + 1; END_IF;
  END_ACTION
END_PROGRAM
