PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR RETAIN parts : INT; END_VAR
  IF parts < 100 THEN parts := parts + 1; END_IF;
  motor := NOT stop;
END_PROGRAM
