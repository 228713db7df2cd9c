(* A random chart, seed 1900 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL := TRUE;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
    Out9 : BOOL;
    Out10 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT := 12;
    num2 : INT;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Out6(N);
    Out8(N);
  END_STEP

  STEP St1:
    Act4(P);
    Out1(S);
    Out6(S);
    Out1(S);
    Act13(N);
  END_STEP

  STEP St2:
    Out1(R);
    Act13(N);
  END_STEP

  STEP St3:
    Out8(P);
    Out2(N);
    Act14(P);
  END_STEP

  STEP St4:
  END_STEP

  STEP St5:
  END_STEP

  STEP St6:
    Out10(N);
    Act4(P);
  END_STEP

  STEP St7:
    Act14(N);
    Out10(N);
    Act12(P);
  END_STEP

  STEP St8:
    Act3(N);
    Act5(P);
    Act11(N);
  END_STEP

  STEP St9:
    Out6(R);
    Act3(N);
    Out4(S);
    Act1(N);
  END_STEP

  STEP St10:
    Act3(N);
    Act7(N);
    Out4(R);
  END_STEP

  STEP St11:
    Out4(R);
    Act7(P);
    Out7(S);
  END_STEP

  STEP St12:
    Act2(N);
  END_STEP

  STEP St13:
    Out2(R);
    Out1(N);
    Out9(R);
    Act10(N);
  END_STEP

  STEP St14:
    Out7(R);
    Act8(N);
  END_STEP

  STEP St15:
    Act11(N);
  END_STEP

  STEP St16:
    Act2(P);
    Out9(S);
    Out3(N);
  END_STEP

  STEP St17:
    Out9(P);
    Out5(N);
    Act2(N);
  END_STEP

  STEP St18:
    Out9(N);
    Out5(N);
    Act12(N);
  END_STEP

  STEP St19:
  END_STEP

  STEP St20:
    Act9(N);
  END_STEP

  STEP St21:
    Act13(N);
    Act6(N);
    Act1(N);
  END_STEP

  STEP St22:
    Out3(N);
  END_STEP

  STEP St23:
  END_STEP

  STEP St24:
    Act4(P);
    Out6(S);
  END_STEP

  TRANSITION Tr0 FROM St1 TO St2
    := (num2 / 11) < 3 OR St1.T > T#200ms;
  END_TRANSITION

  TRANSITION Tr1 (PRIORITY := 2) FROM St3 TO St4
    := (num3 / (num1 MOD 4 + 5)) <> num3 OR St3.T >= T#150ms;
  END_TRANSITION

  TRANSITION Tr2 FROM St4 TO St5
    := flag3 OR St4.T >= T#150ms;
  END_TRANSITION

  TRANSITION Tr3 FROM St0 TO (St1, St3)
    := St0.T >= T#600ms;
  END_TRANSITION

  TRANSITION Tr4 FROM (St2, St5) TO St6
    := NOT inA AND num2 > num3 OR inC AND inC;
  END_TRANSITION

  TRANSITION Tr5 FROM St7 TO St8
    := NOT inC AND flag2 OR inC AND NOT inC;
  END_TRANSITION

  TRANSITION Tr6 FROM St9 TO St10
    := NOT inA AND (num1 + 7) <> (-3) OR inC AND NOT inA;
  END_TRANSITION

  TRANSITION Tr7 (PRIORITY := 1) FROM St10 TO St11
    := inC;
  END_TRANSITION

  TRANSITION Tr8 FROM St10 TO St10
    := inA AND St10.T >= T#150ms;
  END_TRANSITION

  TRANSITION Tr9 FROM St12 TO St13
    := NOT inC;
  END_TRANSITION

  TRANSITION Tr10 (PRIORITY := 1) FROM St6 TO St7
    := St6.T >= T#400ms;
  END_TRANSITION

  TRANSITION Tr11 FROM St8 TO St14
    := inC AND St8.T >= T#50ms;
  END_TRANSITION

  TRANSITION Tr12 (PRIORITY := 1) FROM St6 TO St9
    := NOT inC;
  END_TRANSITION

  TRANSITION Tr13 FROM St11 TO St14
    := NOT inB AND (num1 + num2) >= num2 OR inA AND inC;
  END_TRANSITION

  TRANSITION Tr14 (PRIORITY := 1) FROM St6 TO St12
    := inA AND flag2 OR NOT inB AND inA;
  END_TRANSITION

  TRANSITION Tr15 FROM St13 TO St14
    := TRUE;
  END_TRANSITION

  TRANSITION Tr16 (PRIORITY := 1) FROM St14 TO St15
    := NOT inB AND NOT inA;
  END_TRANSITION

  TRANSITION Tr17 (PRIORITY := 1) FROM St14 TO St14
    := inC AND St8.T <= T#1s;
  END_TRANSITION

  TRANSITION Tr18 FROM St17 TO St18
    := inA;
  END_TRANSITION

  TRANSITION Tr19 FROM St18 TO St19
    := NOT inB;
  END_TRANSITION

  TRANSITION Tr20 FROM St20 TO St21
    := St20.T >= T#300ms;
  END_TRANSITION

  TRANSITION Tr21 FROM St15 TO (St16, St17, St20)
    := inA;
  END_TRANSITION

  TRANSITION Tr22 FROM (St16, St19, St21) TO St22
    := TRUE;
  END_TRANSITION

  TRANSITION Tr23 (PRIORITY := 4) FROM St22 TO St23
    := NOT inB AND inC;
  END_TRANSITION

  TRANSITION Tr24 (PRIORITY := 3) FROM St22 TO St22
    := inB AND inC;
  END_TRANSITION

  TRANSITION Tr25 FROM St23 TO St24
    := NOT inA AND St23.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr26 FROM St24 TO St0
    := (-numIn) >= 6 OR St24.T >= T#500ms;
  END_TRANSITION

  ACTION Act1:
    Out10 := NOT flag2;
  END_ACTION

  ACTION Act2:
    num3 := num3 - 2;
  END_ACTION

  ACTION Act3:
    num3 := num3 + 7;
    flag2 := inB;
    IF (num3 MOD 2) > num1 OR NOT Out10 THEN
      num2 := (numIn + num2) + (num1 * 8);
    ELSIF NOT (flag3 AND St9.T >= T#50ms) THEN
      flag3 := St21.T < T#1s200ms;
    END_IF;
  END_ACTION

  ACTION Act4:
    IF (NOT inA) XOR (St6.T > T#600ms) THEN
      flag3 := NOT flag3;
    ELSE
      flag1 := (St10.T >= T#100ms) XOR (NOT inA);
      flag3 := NOT inB;
    END_IF;
  END_ACTION

  ACTION Act5:
    IF inB THEN
      flag2 := NOT flag2;
    ELSE
      num1 := numIn MOD (num1 MOD 4 + 5);
      IF inA THEN
        num1 := (num3 + (-5)) / 7;
        num1 := (-num1) MOD 9;
      ELSIF NOT Out6 THEN
        num2 := num2 - 1;
      END_IF;
    END_IF;
    num3 := num3 / (numIn MOD 4 + 5);
    num2 := num1 / 5;
  END_ACTION

  ACTION Act6:
    IF flag2 THEN
      num1 := num3 + num2;
    END_IF;
    flag1 := (St22.T >= T#1s500ms) XOR (St20.T < T#1s500ms);
    num1 := num2 MOD 9;
  END_ACTION

  ACTION Act7:
    IF NOT Out8 THEN
      num1 := -num1;
    ELSIF St6.T <= T#333ms THEN
      num3 := num1 - (num1 + (-1));
    ELSE
      num2 := num2 * 9;
      IF NOT (num3 > numIn AND num3 > numIn) THEN
        num1 := num1 * 7;
        flag2 := NOT flag2;
      ELSE
        num2 := num3 + (-4);
        num3 := num3 - 9000;
      END_IF;
    END_IF;
    num1 := num2 * 7;
    IF (num3 - num3) > num2 OR (num1 / (numIn MOD 4 + 5)) <> (-1) THEN
      num1 := num2 - num2;
      num1 := -num3;
    END_IF;
  END_ACTION

  ACTION Act8:
    num1 := num1 - 7;
  END_ACTION

  ACTION Act9:
    num1 := num2 - (-1);
    IF NOT (flag3 AND NOT flag3) THEN
      flag2 := NOT flag2;
      flag1 := inB AND NOT flag2;
    ELSE
      num1 := num1 MOD 6;
    END_IF;
    num3 := num3 + 100;
  END_ACTION

  ACTION Act10:
    flag3 := St1.T >= T#200ms;
    num2 := num3 - num3;
    num2 := num2 + 7;
  END_ACTION

  ACTION Act11:
    IF inB THEN
      flag3 := St14.T > T#175ms AND NOT flag1;
      flag2 := num2 >= 4;
    END_IF;
    num2 := num2 + num1;
  END_ACTION

  ACTION Act12:
    flag2 := NOT inB;
  END_ACTION

  ACTION Act13:
    flag2 := flag1;
    num3 := num3 - 1;
  END_ACTION

  ACTION Act14:
    num1 := (-num2) / 7;
    num1 := num3 + 9;
  END_ACTION
END_PROGRAM
