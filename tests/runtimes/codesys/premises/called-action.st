FUNCTION_BLOCK Counter
  VAR n : INT; ready : BOOL; END_VAR
  ready := TRUE;
  ACTION Bump: n := n + 1; END_ACTION
END_FUNCTION_BLOCK

PROGRAM main
  VAR c : Counter; END_VAR
  c();
  c.Bump();
  c.Bump();
END_PROGRAM
