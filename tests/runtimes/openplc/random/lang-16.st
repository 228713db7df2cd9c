(* A random chart, seed 201500 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
    Out9 : BOOL;
    Out10 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT := -4;
    num3 : INT;
    todo : INT;
    rtrig_2_q : BOOL;
    ton_1_q : BOOL;
    ton_1_et : TIME;
    span : TIME;
    ton_1 : TON;
    rtrig_2 : R_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Act9(R);
    Act11(N);
    Always(S);
  END_STEP

  STEP St1:
    Out6(P0);
  END_STEP

  STEP St2:
  END_STEP

  STEP St3:
    Out1(D, T#150ms);
    Act6(L, T#333ms);
  END_STEP

  STEP St4:
    Out1(D, T#1s200ms);
  END_STEP

  STEP St5:
    Out1(D, T#0ms);
    Out5();
  END_STEP

  STEP St6:
    Act14(D, T#120ms);
    Out2(SD, T#250ms);
    Out2(P1);
    Act5(R);
    Act4(R);
    Act5(P);
    Out8(R);
  END_STEP

  STEP St7:
    Act5();
    Out2(R);
    Act2(N);
    Act2(N);
    Act6(N);
  END_STEP

  STEP St8:
    Out8(SD, T#1500ms);
    Act8(R);
  END_STEP

  STEP St9:
    Act8(SD, T#150ms);
    Out8(P0);
    Out7(P1);
  END_STEP

  STEP St10:
  END_STEP

  STEP St11:
  END_STEP

  STEP St12:
  END_STEP

  STEP St13:
  END_STEP

  STEP St14:
    Out4(N);
    Out8(D, T#500ms);
    Act7(P);
  END_STEP

  STEP St15:
    Out10(D, T#200ms);
  END_STEP

  STEP St16:
    Act10();
  END_STEP

  STEP St17:
    Act10();
    Act14(P);
    Out6(P0);
  END_STEP

  STEP St18:
    Act12(P1);
    Act3(P);
    Act14(R);
    Act6(N);
  END_STEP

  STEP St19:
    Act1();
    Act7(P);
    Act4(SD, T#120ms);
    Act12(P1);
  END_STEP

  STEP St20:
    Out9(L, T#250ms);
    Act7(R);
    Act13(N);
    Act3(N);
  END_STEP

  STEP St21:
    Act10();
    Act13(N);
  END_STEP

  STEP St22:
    Act9(R);
    Act13(P1);
  END_STEP

  STEP St23:
  END_STEP

  STEP St24:
    Act11(N);
    Act9(DS, T#175ms);
    Out3(N);
    Out3(N);
  END_STEP

  TRANSITION FROM St1 TO (St2, St3)
    := inE XOR NOT inA;
  END_TRANSITION

  TRANSITION FROM (St2, St3) TO St4
    := inB OR inC;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := inE XOR inF;
  END_TRANSITION

  TRANSITION FROM St6 TO St8
    := inD AND num3 <= num1 OR inC AND inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St5 TO St7
    := inE;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := inE AND NOT flag1 OR NOT inF AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St5)
    := (inF AND inD) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM (St4, St8) TO St9
    := NOT St3.X OR St4.T > T#300ms;
  END_TRANSITION

  TRANSITION FROM St11 TO St12
    := inA;
  END_TRANSITION

  TRANSITION FROM St9 TO (St10, St11, St13)
    := St9.T > T#200ms;
  END_TRANSITION

  TRANSITION FROM (St10, St12, St13) TO St14
    := St20.T > T#250ms OR St10.T >= T#150ms;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := NOT inF AND St18.T <= T#100ms OR inD AND inC;
  END_TRANSITION

  TRANSITION FROM St17 TO St18
    := (num1 - num2) < INT#-5 OR St17.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St18 TO St19
    := inC AND rtrig_2.Q OR NOT inC AND inC;
  END_TRANSITION

  TRANSITION FROM St14 TO (St15, St17)
    := (num1 * 8) <= 8 OR St14.T >= T#1s;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM (St16, St19) TO St20
    := St16.T > T#250ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St20 TO St21
    := inD OR inC;
  END_TRANSITION

  TRANSITION FROM St20 TO St14
    := inE AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St21 TO St22
    := inC;
  END_TRANSITION

  TRANSITION FROM St22 TO St24
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St21 TO St23
    := inF;
  END_TRANSITION

  TRANSITION FROM St23 TO St24
    := inF;
  END_TRANSITION

  TRANSITION FROM St24 TO St0
    := St16.X OR St24.T >= T#200ms;
  END_TRANSITION

  ACTION Act5:
    rtrig_2(CLK := inB, Q => rtrig_2_q);
    CASE num1 MOD 8 OF
      -7..-1:
        flag3 := NOT St11.X;
      0, 4:
        num1 := (num3 * 8) * 4;
      1..3, 6:
        num2 := (num3 - num1) + 0;
    ELSE
      flag1 := NOT St11.X;
    END_CASE;
  END_ACTION

  ACTION Act9:
    num2 := (num2 MOD 6) + (numIn * 9);
  END_ACTION

  ACTION Act13:
    IF inC OR St16.X THEN
      rtrig_2(CLK := inC);
      rtrig_2_q := rtrig_2.Q;
      span := St13.T;
    ELSIF St0.X THEN
      num3 := num3 - 2;
      CASE num3 MOD 8 OF
        0:
          flag1 := Out5;
        1, 2:
          num1 := num1 + 1;
        3..5:
          rtrig_2(CLK := inD);
          rtrig_2_q := rtrig_2.Q;
      ELSE
        rtrig_2(CLK := St11.T <= T#1s);
        rtrig_2_q := rtrig_2.Q;
      END_CASE;
    END_IF;
    IF Out10 THEN
      num1 := num1 - 9000;
      num3 := (num3 + numIn) - (num2 + num2);
    ELSIF inD THEN
      flag2 := NOT inF;
      span := St19.T;
    ELSE
      rtrig_2(CLK := inF, Q => rtrig_2_q);
      num2 := num2 - 100;
    END_IF;
    num1 := num1 + 7;
  END_ACTION

  ACTION Act4:
    num2 := num3 / (numIn MOD 4 + 5);
  END_ACTION

  ACTION Always:
    ton_1(IN := NOT inF, PT := T#250ms);
    ton_1_q := ton_1.Q;
    ton_1_et := ton_1.ET;
    rtrig_2(CLK := St16.X);
    rtrig_2_q := rtrig_2.Q;
  END_ACTION

  ACTION Act7:
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act1:
    IF NOT inB AND inA THEN RETURN; END_IF;
    num3 := num3 - 9000;
    flag1 := inD;
    todo := num3 MOD 5;
    REPEAT
      num2 := numIn + (-1);
      todo := todo - 1;
    UNTIL todo <= 0
    END_REPEAT;
  END_ACTION

  ACTION Act8:
    IF NOT Out3 AND (num2 * num2) < num3 THEN
      num1 := (num3 - INT#11) / (num3 MOD 4 + 5);
    ELSIF NOT (num2 > num1 AND St21.X) THEN
      ton_1(IN := inE);
      ton_1_q := ton_1.Q;
      ton_1_et := ton_1.ET;
    END_IF;
    num2 := (num3 * num3) - (num2 + 21310);
    rtrig_2(CLK := NOT inB);
    rtrig_2_q := rtrig_2.Q;
  END_ACTION

  ACTION Act11:
    todo := num2 MOD 5;
    REPEAT
      num2 := num2 - num2;
      todo := todo - 1;
    UNTIL todo <= 0
    END_REPEAT;
    CASE num1 MOD 8 OF
      0:
        num2 := (num1 / (num1 MOD 4 + 5)) - ((num1 * 6) + (-2));
      1, 2:
        ton_1(IN := inE);
        ton_1_q := ton_1.Q;
        ton_1_et := ton_1.ET;
      3..5:
        num1 := num2 * 3;
    ELSE
      num1 := num1 + 100;
    END_CASE;
  END_ACTION

  ACTION Act12:
    num3 := num3 MOD (num3 MOD 4 + 5);
    ton_1(IN := NOT flag2, PT := T#0ms, Q => ton_1_q, ET => ton_1_et);
    IF (NOT inB) XOR (inD) THEN
      num2 := num1 - num1;
      num1 := numIn - 1;
    END_IF;
  END_ACTION

  ACTION Act14:
    IF NOT inB THEN
      num2 := (num2 + (-3)) - ((numIn + 10) - (-num2));
    ELSE
      flag3 := St1.T >= T#750ms AND NOT Out4;
    END_IF;
  END_ACTION

  ACTION Act3:
    ton_1(IN := inA, PT := T#150ms);
    ton_1_q := ton_1.Q;
    ton_1_et := ton_1.ET;
    todo := num1 MOD 5;
    WHILE todo > 0 DO
      num2 := num2 - 2;
      todo := todo - 1;
    END_WHILE;
  END_ACTION

  ACTION Act6:
    IF inD THEN
      rtrig_2(CLK := inA, Q => rtrig_2_q);
      IF NOT inC THEN
        ton_1(IN := NOT inB, PT := T#1200ms, Q => ton_1_q, ET => ton_1_et);
      ELSE
        ton_1(IN := inD);
        ton_1_q := ton_1.Q;
        ton_1_et := ton_1.ET;
        flag1 := inE;
      END_IF;
    ELSE
      IF NOT (inB AND ton_1.Q) THEN
        num2 := numIn + num1;
      ELSE
        ton_1(IN := NOT inD, PT := T#250ms);
        ton_1_q := ton_1.Q;
        ton_1_et := ton_1.ET;
        num1 := num1 + num1;
      END_IF;
      span := St18.T + St13.T;
    END_IF;
    rtrig_2(CLK := inC, Q => rtrig_2_q);
  END_ACTION

  ACTION Act10:
    num1 := (num1 + numIn) + (num1 - 5);
    CASE num1 MOD 8 OF
      1:
        num1 := -numIn;
      2:
        flag3 := ton_1.Q;
      7:
        num1 := num1 + 7;
    ELSE
      num1 := num3 + numIn;
    END_CASE;
    IF (ton_1.Q) XOR (inA) THEN
      flag1 := flag3;
      flag3 := (flag1) XOR (rtrig_2.Q);
    END_IF;
  END_ACTION

  ACTION Act2:
    IF inC OR NOT flag2 THEN
      num3 := (-numIn) * 4;
      rtrig_2(CLK := inB, Q => rtrig_2_q);
    ELSE
      flag3 := num3 > num2;
    END_IF;
  END_ACTION
END_PROGRAM
