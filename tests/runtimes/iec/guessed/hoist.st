PROGRAM hoist
  VAR_INPUT up, down : BOOL; END_VAR
  VAR_OUTPUT raising, lowering : BOOL; END_VAR
  INITIAL_STEP Still: END_STEP
  STEP Raise: raising(N); END_STEP
  STEP Lower: lowering(N); END_STEP
  TRANSITION FROM Still TO Raise := up; END_TRANSITION
  TRANSITION FROM Still TO Lower := down; END_TRANSITION
END_PROGRAM
