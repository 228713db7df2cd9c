PROGRAM main
  VAR_INPUT u : USINT; w : WORD; END_VAR
  VAR
    level, small, big, negated, mask, signs : BOOL;
    even, odd, crossed, missed : INT;
    long, masked : LWORD; shifted : DWORD;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    level := TRUE OR TRUE XOR TRUE;
    small := -USINT_TO_INT(u) < 0;
    negated := (NOT w) = 16#FFF0;
    mask := (w AND NOT 16#3) = 16#C;
    signs := u - 5 < u;
    big := UINT_TO_UDINT(USINT_TO_UINT(u)) + 16#FFFFFFFF < 16#FFFFFFFF;
    even := REAL_TO_INT(2.5); odd := REAL_TO_INT(-3.5);
    crossed := LIMIT(5, USINT_TO_INT(u), 2);
    missed := MUX(u, 4, 5);
    long := NOT 16#FFFFFFFF; masked := NOT 16#F;
    shifted := WORD_TO_DWORD(SHL(w, 14));
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
