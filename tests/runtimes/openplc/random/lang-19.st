(* A random chart, seed 201800 *)
FUNCTION Clamp3 : INT
  VAR_INPUT val : INT; lo : INT; hi : INT; END_VAR
  Clamp3 := val;
  IF val < lo THEN Clamp3 := lo; RETURN; END_IF;
  IF val > hi THEN Clamp3 := hi; END_IF;
END_FUNCTION

FUNCTION Blend : INT
  VAR_INPUT p1 : INT; p2 : INT := 6; END_VAR
  VAR bias : INT := 1; END_VAR
  bias := bias + p2 MOD 3;
  Blend := (p1 * 3 + p2) / 4 + bias;
END_FUNCTION

FUNCTION IsOdd : BOOL
  VAR_INPUT val : INT; END_VAR
  IsOdd := val MOD 2 <> 0;
END_FUNCTION

FUNCTION Split : INT
  VAR_INPUT val : INT; END_VAR
  VAR_OUTPUT rest : INT; END_VAR
  Split := val / 10;
  rest := val MOD 10;
END_FUNCTION

PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
    siIn : SINT;
    usIn : USINT;
    uiIn : UINT;
    diIn : DINT;
    bytIn : BYTE;
    wdIn : WORD;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL := TRUE;
    Out8 : BOOL;
    Out9 : BOOL;
    Out10 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT := INT#17345;
    si1 : SINT;
    si2 : SINT;
    us1 : USINT := 1;
    us2 : USINT := 4;
    ui1 : UINT := 5;
    ui2 : UINT := 1;
    di1 : DINT;
    di2 : DINT;
    byt1 : BYTE;
    byt2 : BYTE;
    wd1 : WORD := 2#11110011;
    wd2 : WORD := 16#E68F;
    ton_2_q : BOOL;
    ton_2_et : TIME;
    ctd_1_q : BOOL;
    ctd_1_cv : INT;
    tens : INT;
    units : INT;
    todo : INT;
    ctd_1 : CTD;
    ton_2 : TON;
  END_VAR

  INITIAL_STEP St0:
    Out3(P);
    Out1(P0);
    Out7(L, T#70ms);
    Act1(N);
  END_STEP

  STEP St1:
    Out7(SL, T#400ms);
    Act1(L, T#150ms);
  END_STEP

  STEP St2:
    Act3(N);
    Act8();
  END_STEP

  STEP St3:
    Out6();
    Act12(S);
    Act8();
    Act3(P);
  END_STEP

  STEP St4:
  END_STEP

  STEP St5:
    Out5(P0);
  END_STEP

  STEP St6:
    Act5(P0);
    Out6();
    Out4(D, T#400ms);
  END_STEP

  STEP St7:
    Out3(N);
    Act12(N);
    Out10(SD, T#30ms);
    Act2(L, T#200ms);
    Act14(R);
  END_STEP

  STEP St8:
    Out3(N);
    Out10(R);
  END_STEP

  STEP St9:
    Out2(N);
  END_STEP

  STEP St10:
    Act11();
  END_STEP

  STEP St11:
    Act14(P1);
    Act12(S);
  END_STEP

  STEP St12:
    Act14(P1);
    Act10();
  END_STEP

  STEP St13:
    Out8(L, T#600ms);
    Act10(R);
  END_STEP

  STEP St14:
    Act6(N);
  END_STEP

  STEP St15:
    Act9(N);
    Act12(R);
    Act3(P);
    Act7(S);
  END_STEP

  STEP St16:
    Act7(R);
    Out9();
    Out3(R);
  END_STEP

  STEP St17:
    Act4(S);
  END_STEP

  STEP St18:
    Act4(R);
  END_STEP

  STEP St19:
  END_STEP

  STEP St20:
  END_STEP

  STEP St21:
    Act13();
  END_STEP

  STEP St22:
    Act9(N);
    Out2(N);
  END_STEP

  STEP St23:
    Act9(N);
    Act11(P);
    Out2(SL, T#400ms);
  END_STEP

  TRANSITION (PRIORITY := 2) FROM St10 TO St11
    := St10.T >= T#150ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St2 TO St4
    := inA AND ctd_1.Q OR inC AND inC;
  END_TRANSITION

  TRANSITION FROM St12 TO St13
    := St12.T > T#70ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St23 TO St0
    := St23.T >= T#500ms;
  END_TRANSITION

  TRANSITION FROM St14 TO St19
    := inB AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St15 TO St19
    := NOT inB AND St15.T > T#1200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St18 TO St19
    := inC AND St5.T < T#50ms OR inA AND inC;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := inC AND inB AND inA;
  END_TRANSITION

  TRANSITION FROM (St5, St8) TO St9
    := NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St19 TO St20
    := inC AND Out10 OR inB AND inB;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inC AND St4.T >= T#1s;
  END_TRANSITION

  TRANSITION FROM St13 TO St14
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St9 TO St15
    := inC AND NOT inB AND inA;
  END_TRANSITION

  TRANSITION FROM St16 TO St17
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St2 TO St3
    := NOT inB AND St2.T > T#200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St0 TO St0
    := NOT inB AND NOT inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St0 TO St1
    := ton_2.Q OR St0.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St17 TO St18
    := NOT inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := St7.T >= T#1500ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St14
    := St11.T >= T#200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St9 TO St16
    := inC AND inB AND NOT inA;
  END_TRANSITION

  TRANSITION FROM (St21, St22) TO St23
    := ctd_1.Q OR St21.T >= T#300ms;
  END_TRANSITION

  TRANSITION FROM St1 TO (St2, St6)
    := St1.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St5
    := inC;
  END_TRANSITION

  TRANSITION FROM St20 TO (St21, St22)
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St10 TO St12
    := NOT inB AND SHR(bytIn, (numIn MOD 10 + 10) MOD 19) <> BYTE#16#5 OR inC AND NOT inB;
  END_TRANSITION

  ACTION Act12:
    IF Out1 THEN
      IF Out5 THEN
        flag1 := NOT flag1;
        ui1 := USINT_TO_UINT(us1);
      ELSIF NOT inC THEN
        di2 := INT_TO_DINT(numIn);
        ui2 := MAX(MIN(uiIn, uiIn), 34508);
      ELSE
        ui1 := WORD_TO_UINT(((wd2 XOR wd1) AND wd2));
        si1 := si1 - 7;
      END_IF;
    ELSIF (di2 + di1) > 66759 THEN
      us1 := INT_TO_USINT(MAX(ctd_1.CV, 2));
    END_IF;
    IF NOT inB THEN
      tens := Split(val := Clamp3(num1, -20, 28), rest => units);
      byt2 := INT_TO_BYTE(BYTE_TO_INT(byt1)) XOR 2#1010001;
    ELSIF NOT inC OR NOT inA THEN
      di1 := LIMIT(0, MIN((diIn - 11), 0, di1), 8);
    END_IF;
    si1 := ABS((-siIn));
  END_ACTION

  ACTION Act8:
    tens := Split(val := SEL(ctd_1.Q, ctd_1.CV, (-1)), rest => units);
    di2 := MUX((ctd_1.CV MOD 3 + 3) MOD 3, di1, 5, di1) - (-1);
    byt2 := MAX((byt2 XOR byt1), (NOT byt1));
    ctd_1(CD := NOT inC, LD := inB AND inC AND inA, PV := 2);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    num3 := num3 + 3;
  END_ACTION

  ACTION Act4:
    CASE num1 MOD 8 OF
      0:
        si1 := BOOL_TO_SINT(byt2 >= 16#84);
      1, 2:
        num1 := (ctd_1.CV - 3) / 11;
      3..5:
        wd1 := USINT_TO_WORD((usIn * 4));
    ELSE
      us1 := us1 + 100;
    END_CASE;
    ui1 := SEL(wd1 < wd1, (ui2 - uiIn), SEL(ctd_1.Q, uiIn, 1)) + 3076;
    CASE ctd_1.CV MOD 8 OF
      0:
        ton_2(IN := NOT inC);
        ton_2_q := ton_2.Q;
        ton_2_et := ton_2.ET;
      1, 2:
        tens := Split(val := Clamp3(numIn, -20, 30), rest => units);
      3..5:
        tens := Split(val := Clamp3(numIn, -20, 43), rest => units);
    END_CASE;
  END_ACTION

  ACTION Act13:
    wd1 := SHL(wd2, (num2 MOD 10 + 10) MOD 19);
    IF St22.T < T#1s OR Out3 THEN
      num2 := BOOL_TO_INT(NOT inC) + 18804;
    ELSE
      tens := Split(val := MAX(num1, (-2)), rest => units);
      wd2 := SEL(inC, wd1, wd2);
    END_IF;
  END_ACTION

  ACTION Act11:
    ctd_1(CD := inC, LD := inB AND inA, PV := 3);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    CASE num2 MOD 8 OF
      0:
        ton_2(IN := inB, PT := T#150ms, Q => ton_2_q, ET => ton_2_et);
      1, 2:
        tens := Split(val := DINT_TO_INT(di1), rest => units);
      3..5:
        di2 := INT_TO_DINT(SINT_TO_INT(si2));
    ELSE
      si1 := si1 - 3;
    END_CASE;
    us2 := usIn - (us1 / (us1 MOD 4 + 5));
    tens := Split(val := ctd_1.CV + INT#-4, rest => units);
  END_ACTION

  ACTION Act7:
    IF NOT (inC AND inA) THEN
      ctd_1(CD := NOT St8.X, LD := inB AND inA);
      ctd_1_q := ctd_1.Q;
      ctd_1_cv := ctd_1.CV;
    END_IF;
    wd1 := ROL(SHR(wd1, (num1 MOD 10 + 10) MOD 19), (num1 MOD 10 + 10) MOD 19);
    todo := ctd_1.CV MOD 5;
    REPEAT
      di2 := di2 - 2;
      todo := todo - 1;
    UNTIL todo <= 0
    END_REPEAT;
  END_ACTION

  ACTION Act9:
    todo := num2 MOD 5;
    WHILE todo > 0 DO
      wd1 := NOT wd1;
      todo := todo - 1;
    END_WHILE;
    wd1 := MAX(wd2, 16#BBB9);
    si1 := si1 + 3;
  END_ACTION

  ACTION Act2:
    IF inC THEN
      di2 := SEL(NOT St21.X, (di2 + LIMIT(0, diIn, 83)), SINT_TO_DINT(MUX((ctd_1.CV MOD 3 + 3) MOD 3, si1, 8, si2)));
      wd2 := MAX(SHR(wdIn, 17), MIN(wd2, 16#C77, wdIn));
    ELSE
      IF flag1 THEN
        num1 := -numIn;
      ELSE
        ctd_1(CD := inB, LD := inB AND inA AND inA, PV := 4);
        ctd_1_q := ctd_1.Q;
        ctd_1_cv := ctd_1.CV;
        tens := Split(val := TIME_TO_INT(St22.T), rest => units);
      END_IF;
    END_IF;
    ton_2(IN := NOT inC);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
  END_ACTION

  ACTION Act3:
    IF ton_2.Q THEN
      ctd_1(CD := inB, LD := inA AND inC, PV := 5, Q => ctd_1_q, CV => ctd_1_cv);
    ELSIF St3.X OR (us2 MOD (usIn MOD 4 + 5)) >= 1 THEN
      ton_2(IN := TRUE);
      ton_2_q := ton_2.Q;
      ton_2_et := ton_2.ET;
    ELSE
      ton_2(IN := inC, PT := T#1s500ms);
      ton_2_q := ton_2.Q;
      ton_2_et := ton_2.ET;
      tens := Split(val := BOOL_TO_INT(ctd_1.Q), rest => units);
    END_IF;
    byt2 := byt1 AND BYTE#16#B0;
    ctd_1(CD := inC, LD := inC AND inB AND NOT inB, PV := 5);
    ctd_1_q := ctd_1.Q;
    ctd_1_cv := ctd_1.CV;
    si2 := SEL(NOT inA, si1, (siIn + 7)) + (si1 / (si2 MOD 4 + 5));
  END_ACTION

  ACTION Act14:
    IF inA OR wd2 > wd2 THEN
      ui1 := ui1 - 1;
      num1 := ABS(num1) + INT#9;
    ELSE
      ton_2(IN := inA, PT := T#100ms);
      ton_2_q := ton_2.Q;
      ton_2_et := ton_2.ET;
    END_IF;
    CASE num3 MOD 8 OF
      1:
        ui2 := MUX((num1 MOD 3 + 3) MOD 3, ui2, 1, uiIn);
      2:
        todo := numIn MOD 5;
        WHILE todo > 0 DO
          byt2 := bytIn OR 2#1111001;
          todo := todo - 1;
        END_WHILE;
      7:
        us1 := us1 + 1;
    END_CASE;
    ton_2(IN := NOT inC);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
  END_ACTION

  ACTION Act6:
    byt2 := MAX(byt2, BYTE#16#F5) AND 16#FF;
  END_ACTION

  ACTION Act10:
    IF inB THEN
      ctd_1(CD := inB, LD := inB AND inC, PV := 4);
      ctd_1_q := ctd_1.Q;
      ctd_1_cv := ctd_1.CV;
    ELSIF inA THEN
      us1 := MAX(us1, 9, us2);
    END_IF;
    flag2 := NOT flag2;
    CASE num2 MOD 8 OF
      0:
        si1 := ABS(si2) - DINT_TO_SINT(USINT_TO_DINT(us2));
      1, 2:
        Out3 := (flag2) XOR (inC);
      3..5:
        tens := Split(val := BYTE_TO_INT(byt2), rest => units);
    END_CASE;
    byt1 := MUX((num2 MOD 3 + 3) MOD 3, (NOT byt2), SEL(DINT_TO_BOOL(BYTE_TO_DINT(bytIn)), byt1, BYTE#16#CA), bytIn);
  END_ACTION

  ACTION Act1:
    ton_2(IN := ctd_1.Q, PT := T#30ms);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
  END_ACTION

  ACTION Act5:
    IF inB AND inC THEN
      byt2 := ROR(ROR(bytIn, 3), 4);
      ui2 := SEL(NOT inA, ui1, BOOL_TO_UINT(inA));
    END_IF;
  END_ACTION
END_PROGRAM
