(* A condition is no part of the body, any more than an action is. *)
PROGRAM P
  VAR_TEMP hold : BOOL := TRUE; END_VAR
  INITIAL_STEP Waiting: END_STEP
  STEP Moving: END_STEP
  TRANSITION FROM Waiting TO Moving := NOT hold; END_TRANSITION
END_PROGRAM
