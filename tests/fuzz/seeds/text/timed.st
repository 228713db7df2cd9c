(* Producer: beremiz *)
FUNCTION_BLOCK Door
  VAR_INPUT open : BOOL; END_VAR VAR_OUTPUT moving : BOOL; END_VAR VAR_IN_OUT uses : INT; END_VAR
  INITIAL_STEP Shut: END_STEP STEP Moving: moving(SD, T#1s); Count(P1); END_STEP
  TRANSITION FROM Shut TO Moving := open; END_TRANSITION
  TRANSITION FROM Moving TO Shut := Moving.T > T#2s; END_TRANSITION
  ACTION Count: uses := uses + 1; END_ACTION
END_FUNCTION_BLOCK
PROGRAM main
  VAR doors : ARRAY [1..2] OF Door; n : INT := 1; END_VAR VAR_EXTERNAL top : INT; END_VAR
  INITIAL_STEP Run: Drive(N); END_STEP
  ACTION Drive: doors[1](open := n < top, uses := n); END_ACTION
END_PROGRAM
VAR_GLOBAL top : INT := 3; END_VAR
