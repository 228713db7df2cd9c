PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT d : DINT := 5; END_VAR
  VAR q : DINT; END_VAR
  q := 100 / d;
  motor := NOT stop;
END_PROGRAM
