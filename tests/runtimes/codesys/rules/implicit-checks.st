(* A function with the name of an implicit check may or may not be called. *)
VAR_GLOBAL strays, reals : INT; END_VAR

FUNCTION CheckBounds : DINT
  VAR_INPUT index, lower, upper : DINT; END_VAR
  CheckBounds := LIMIT(lower, index, upper);
  IF CheckBounds <> index THEN strays := 1; END_IF;
END_FUNCTION

FUNCTION CheckDivDInt : DINT
  VAR_INPUT divisor : DINT; END_VAR
  CheckDivDInt := SEL(divisor = 0, divisor, 1);
END_FUNCTION

FUNCTION CheckRangeSigned : DINT
  VAR_INPUT value, lower, upper : DINT; END_VAR
  CheckRangeSigned := SEL(value = 5, value, 6);
END_FUNCTION

FUNCTION CheckDivReal : REAL
  VAR_INPUT divisor : REAL; END_VAR
  reals := reals + 1;
  CheckDivReal := divisor;
END_FUNCTION

PROGRAM P
  VAR
    slots, fixed : ARRAY[1..3] OF INT; far : BOOL; i, divisor, share : INT; level : INT(0..9);
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    slots[3] := 0;
    IF far THEN i := 9; slots[i] := 1; END_IF;
    FOR i := 1 TO 3 DO fixed[i] := i; END_FOR;
    share := 10 / divisor;
    level := 5;
  END_ACTION
END_PROGRAM
