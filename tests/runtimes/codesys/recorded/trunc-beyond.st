PROGRAM P
  VAR_OUTPUT inside, beyond : DINT; END_VAR
  inside := TRUNC(-2.7);
  beyond := TRUNC(3000000000.0);
END_PROGRAM
