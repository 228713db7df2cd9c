PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT a, d : DINT; END_VAR
  VAR q : DINT; END_VAR
  IF d > 0 THEN q := a / d; END_IF;
  q := 7 MOD d;
  q := SEL(d = 0, 100 / d, 0);
  motor := NOT stop;
END_PROGRAM
