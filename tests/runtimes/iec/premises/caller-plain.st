FUNCTION_BLOCK Counter
  VAR_INPUT stop : BOOL; END_VAR
  VAR n, poked : INT; motor : BOOL; END_VAR
  IF n < 9 THEN n := n + 1; END_IF;
  IF poked < 9 THEN poked := poked + 1; END_IF;
  motor := NOT stop;
END_FUNCTION_BLOCK

PROGRAM main
  VAR c : Counter; go : BOOL; END_VAR
  c(stop := go);
END_PROGRAM
