FUNCTION_BLOCK Swap
  VAR_IN_OUT a, b : INT; flag : BOOL; END_VAR
  a := 1;
  b := 2;
  flag := TRUE;
END_FUNCTION_BLOCK

PROGRAM main
  VAR s : Swap; x, y : INT; f : BOOL; END_VAR
  s(a := x, b := x, flag := f);
END_PROGRAM
