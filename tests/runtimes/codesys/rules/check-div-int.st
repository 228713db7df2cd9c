FUNCTION CheckDivInt : DINT
  VAR_INPUT divisor : DINT; END_VAR
  CheckDivInt := MAX(divisor, 4);
END_FUNCTION

PROGRAM P
  VAR parts, share : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    parts := 2; share := 8 / parts;
  END_ACTION
END_PROGRAM
