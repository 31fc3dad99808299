<document><version>1</version><origin>smtlib</origin>
  <attribute name="script">yes</attribute>
  <signature>
    <sorts><sort>(Array Real (Pair Real Int))</sort><sort>Real</sort><sort>Int</sort><sort>String</sort><sort>(_ FloatingPoint 8 24)</sort><sort>(Lst Int)</sort><sort>(Set (Tuple Int Int))</sort><sort>Bool</sort><sort>(Pair Real Int)</sort><sort>RegLan</sort><sort>RoundingMode</sort><sort>(_ BitVec 1)</sort><sort>(_ BitVec 8)</sort><sort>(_ BitVec 23)</sort><sort>(_ BitVec 4)</sort><sort>(_ BitVec 2)</sort><sort>(Tuple Int Int)</sort><sort>(unknown)</sort></sorts>
    <op name="m"><profile><sort>(Array Real (Pair Real Int))</sort></profile></op>
    <op name="r"><profile><sort>Real</sort></profile></op>
    <op name="i"><profile><sort>Int</sort></profile></op>
    <op name="a name"><profile><sort>String</sort></profile></op>
    <op name="f"><profile><sort>(_ FloatingPoint 8 24)</sort></profile></op>
    <op name="l"><profile><sort>(Lst Int)</sort></profile></op>
    <op name="edges"><profile><sort>(Set (Tuple Int Int))</sort></profile></op>
    <op name="g"><profile><sort>Real</sort><sort>Real</sort></profile></op>
    <op name="twice"><profile><sort>Int</sort><sort>Int</sort></profile></op>
    <op name="size"><profile><sort>(Lst Int)</sort><sort>Int</sort></profile></op>
    <op name="even"><profile><sort>Int</sort><sort>Bool</sort></profile></op>
    <op name="odd"><profile><sort>Int</sort><sort>Bool</sort></profile></op>
    <op name="cons"><profile><sort>Int</sort><sort>(Lst Int)</sort><sort>(Lst Int)</sort></profile><attribute name="datatype">yes</attribute></op>
    <op name="short"><profile><sort>Bool</sort></profile></op>
    <variable name="x"><sort>Int</sort><implicit>yes</implicit></variable>
    <literal name="2"><profile><sort>Int</sort></profile><implicit>yes</implicit></literal>
    <builtin name="*"><profile><sort>Int</sort><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="="><profile><sort>Int</sort><sort>Int</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <binder name="forall"><profile><sort>Int</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></binder>
    <variable name="x@1"><name>x</name><sort>(Lst Int)</sort><implicit>yes</implicit></variable>
    <literal name="0"><profile><sort>Int</sort></profile><implicit>yes</implicit></literal>
    <binder name="case nil"><profile><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></binder>
    <variable name="h"><sort>Int</sort><implicit>yes</implicit></variable>
    <variable name="t"><sort>(Lst Int)</sort><implicit>yes</implicit></variable>
    <literal name="1"><profile><sort>Int</sort></profile><implicit>yes</implicit></literal>
    <builtin name="+"><profile><sort>Int</sort><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></builtin>
    <binder name="case cons"><profile><sort>Int</sort><sort>(Lst Int)</sort><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></binder>
    <builtin name="match"><profile><sort>(Lst Int)</sort><sort>Int</sort><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></builtin>
    <binder name="forall@2"><name>forall</name><profile><sort>(Lst Int)</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></binder>
    <variable name="n"><sort>Int</sort><implicit>yes</implicit></variable>
    <builtin name="-"><profile><sort>Int</sort><sort>Int</sort><sort>Int</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="or"><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="=@3"><name>=</name><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="&gt;"><profile><sort>Int</sort><sort>Int</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="and"><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <literal name="1.0"><profile><sort>Real</sort></profile><implicit>yes</implicit></literal>
    <builtin name="select"><profile><sort>(Array Real (Pair Real Int))</sort><sort>Real</sort><sort>(Pair Real Int)</sort></profile><implicit>yes</implicit></builtin>
    <literal name="2.5"><profile><sort>Real</sort></profile><implicit>yes</implicit></literal>
    <builtin name="store"><profile><sort>(Array Real (Pair Real Int))</sort><sort>Real</sort><sort>(Pair Real Int)</sort><sort>(Array Real (Pair Real Int))</sort></profile><implicit>yes</implicit></builtin>
    <literal name="3"><profile><sort>Int</sort></profile><implicit>yes</implicit></literal>
    <builtin name="/"><profile><sort>Int</sort><sort>Int</sort><sort>Real</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="=@4"><name>=</name><profile><sort>(Pair Real Int)</sort><sort>(Pair Real Int)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <literal name="0.0"><profile><sort>Real</sort></profile><implicit>yes</implicit></literal>
    <builtin name="*@5"><name>*</name><profile><sort>Real</sort><sort>Real</sort><sort>Real</sort></profile><implicit>yes</implicit></builtin>
    <literal name="2.0"><profile><sort>Real</sort></profile><implicit>yes</implicit></literal>
    <builtin name="-@6"><name>-</name><profile><sort>Real</sort><sort>Real</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="+@7"><name>+</name><profile><sort>Int</sort><sort>Real</sort><sort>Real</sort><sort>Real</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="to_real"><profile><sort>Int</sort><sort>Real</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="&lt;"><profile><sort>Real</sort><sort>Real</sort><sort>Real</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <literal name="&quot;a&quot;&quot;b;&quot;"><profile><sort>String</sort></profile><implicit>yes</implicit></literal>
    <builtin name="(_ char #x41)"><profile><sort>String</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="str.++"><profile><sort>String</sort><sort>String</sort><sort>String</sort></profile><variadic>yes</variadic><implicit>yes</implicit></builtin>
    <builtin name="re.allchar"><profile><sort>RegLan</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="(_ re.loop 1 2)"><profile><sort>RegLan</sort><sort>RegLan</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="re.all"><profile><sort>RegLan</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="re.++"><profile><sort>RegLan</sort><sort>RegLan</sort><sort>RegLan</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="str.in_re"><profile><sort>String</sort><sort>RegLan</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="RNE"><profile><sort>RoundingMode</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="RTZ"><profile><sort>RoundingMode</sort></profile><implicit>yes</implicit></builtin>
    <literal name="1.5"><profile><sort>Real</sort></profile><implicit>yes</implicit></literal>
    <builtin name="(_ to_fp 8 24)"><profile><sort>RoundingMode</sort><sort>Real</sort><sort>(_ FloatingPoint 8 24)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="fp.add"><profile><sort>RoundingMode</sort><sort>(_ FloatingPoint 8 24)</sort><sort>(_ FloatingPoint 8 24)</sort><sort>(_ FloatingPoint 8 24)</sort></profile><implicit>yes</implicit></builtin>
    <literal name="#b0"><profile><sort>(_ BitVec 1)</sort></profile><implicit>yes</implicit></literal>
    <literal name="#x7f"><profile><sort>(_ BitVec 8)</sort></profile><implicit>yes</implicit></literal>
    <literal name="#b00000000000000000000000"><profile><sort>(_ BitVec 23)</sort></profile><implicit>yes</implicit></literal>
    <builtin name="fp"><profile><sort>(_ BitVec 1)</sort><sort>(_ BitVec 8)</sort><sort>(_ BitVec 23)</sort><sort>(_ FloatingPoint 8 24)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="(_ +oo 8 24)"><profile><sort>(_ FloatingPoint 8 24)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="fp.lt"><profile><sort>(_ FloatingPoint 8 24)</sort><sort>(_ FloatingPoint 8 24)</sort><sort>(_ FloatingPoint 8 24)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="(_ fp.to_ubv 8)"><profile><sort>RoundingMode</sort><sort>(_ FloatingPoint 8 24)</sort><sort>(_ BitVec 8)</sort></profile><implicit>yes</implicit></builtin>
    <literal name="#x0"><profile><sort>(_ BitVec 4)</sort></profile><implicit>yes</implicit></literal>
    <literal name="#b01"><profile><sort>(_ BitVec 2)</sort></profile><implicit>yes</implicit></literal>
    <builtin name="(_ zero_extend 2)"><profile><sort>(_ BitVec 2)</sort><sort>(_ BitVec 4)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="concat"><profile><sort>(_ BitVec 4)</sort><sort>(_ BitVec 4)</sort><sort>(_ BitVec 8)</sort></profile><implicit>yes</implicit></builtin>
    <literal name="#xA"><profile><sort>(_ BitVec 4)</sort></profile><implicit>yes</implicit></literal>
    <builtin name="(_ repeat 2)"><profile><sort>(_ BitVec 4)</sort><sort>(_ BitVec 8)</sort></profile><implicit>yes</implicit></builtin>
    <literal name="(_ bv9 8)"><profile><sort>(_ BitVec 8)</sort></profile><implicit>yes</implicit></literal>
    <builtin name="=@8"><name>=</name><profile><sort>(_ BitVec 8)</sort><sort>(_ BitVec 8)</sort><sort>(_ BitVec 8)</sort><sort>(_ BitVec 8)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="(_ is cons)"><profile><sort>(Lst Int)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="(as nil (Lst Int))"><profile><sort>(Lst Int)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="=@9"><name>=</name><profile><sort>(Lst Int)</sort><sort>(Lst Int)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name=":named short"><profile><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="!"><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="tuple"><profile><sort>Int</sort><sort>Int</sort><sort>(Tuple Int Int)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="rel.join"><profile><sort>(Set (Tuple Int Int))</sort><sort>(Set (Tuple Int Int))</sort><sort>(unknown)</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="set.member"><profile><sort>(Tuple Int Int)</sort><sort>(unknown)</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <variable name="y"><sort>Int</sort><implicit>yes</implicit></variable>
    <builtin name="=&gt;"><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name=":pattern"><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name=":qid parity"><profile><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="!@10"><name>!</name><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <binder name="forall@11"><name>forall</name><profile><sort>Int</sort><sort>Int</sort><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></binder>
    <builtin name="not"><profile><sort>Bool</sort><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="true"><profile><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <builtin name="false"><profile><sort>Bool</sort></profile><implicit>yes</implicit></builtin></signature>
  <laws><origin>builtin</origin><theory><law name="assoc" symbol="*"/><law name="comm" symbol="*"/><law name="absorb" symbol="*"><app name="0"/></law><law name="comm" symbol="="/><law name="assoc" symbol="+"/><law name="comm" symbol="+"/><law name="assoc" symbol="or"/><law name="comm" symbol="or"/><law name="absorb" symbol="or"><app name="true"/></law><law name="comm" symbol="=@3"/><law name="assoc" symbol="and"/><law name="comm" symbol="and"/><law name="absorb" symbol="and"><app name="false"/></law><law name="comm" symbol="=@4"/><law name="assoc" symbol="*@5"/><law name="comm" symbol="*@5"/><law name="absorb" symbol="*@5"><app name="0.0"/></law><law name="assoc" symbol="str.++"/><law name="assoc" symbol="re.++"/><law name="comm" symbol="=@9"/></theory></laws>
  <command><role>set-option</role><attribute name="text">(set-option :incremental true)</attribute></command>
  <command><role>set-logic</role><attribute name="text">(set-logic ALL)</attribute><attribute name="signature">yes</attribute></command>
  <command><role>set-info</role><attribute name="text">(set-info :source |Each standard theory, and each kind of command.|)</attribute></command>
  <command><role>declare-sort</role><attribute name="text">(declare-sort Pair 2)</attribute><attribute name="signature">yes</attribute></command>
  <command><role>define-sort</role><attribute name="text">(define-sort Table2 (K) (Array K (Pair K Int)))</attribute><attribute name="signature">yes</attribute></command>
  <command><role>declare-datatypes</role><attribute name="text">(declare-datatypes ((Lst 1)) ((par (T) ((nil) (cons (hd T) (tl (Lst T)))))))</attribute><attribute name="signature">yes</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const m (Table2 Real))</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const r Real)</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const i Int)</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const |a name| String)</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const f Float32)</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const l (Lst Int))</attribute></command>
  <command><role>declare-const</role><attribute name="text">(declare-const edges (Set (Tuple Int Int)))</attribute></command>
  <command><role>declare-fun</role><attribute name="text">(declare-fun g (Real) Real)</attribute></command>
  <formula><name>twice</name><role>define-fun</role><term><app name="forall"><var name="x"/><app name="="><app name="twice"><var name="x"/></app><app name="*"><app name="2"/><var name="x"/></app></app></app></term></formula>
  <formula><name>size</name><role>define-fun-rec</role><term><app name="forall@2"><var name="x@1"/><app name="="><app name="size"><var name="x@1"/></app><app name="match"><var name="x@1"/><app name="case nil"><app name="0"/></app><app name="case cons"><var name="h"/><var name="t"/><app name="+"><app name="1"/><app name="size"><var name="t"/></app></app></app></app></app></app></term></formula>
  <formula><name>even</name><role>define-funs-rec</role><term><app name="forall"><var name="n"/><app name="=@3"><app name="even"><var name="n"/></app><app name="or"><app name="="><var name="n"/><app name="0"/></app><app name="odd"><app name="-"><var name="n"/><app name="1"/></app></app></app></app></app></term></formula>
  <formula><name>odd</name><role>define-funs-rec</role><term><app name="forall"><var name="n"/><app name="=@3"><app name="odd"><var name="n"/></app><app name="and"><app name="&gt;"><var name="n"/><app name="0"/></app><app name="even"><app name="-"><var name="n"/><app name="1"/></app></app></app></app></app></term><attribute name="continues">yes</attribute></formula>
  <formula><role>assert</role><term><app name="=@4"><app name="select"><app name="m"/><app name="1.0"/></app><app name="select"><app name="store"><app name="m"/><app name="r"/><app name="select"><app name="m"/><app name="2.5"/></app></app><app name="/"><app name="1"/><app name="3"/></app></app></app></term></formula>
  <formula><role>assert</role><term><app name="&lt;"><app name="*@5"><app name="0.0"/><app name="r"/></app><app name="+@7"><app name="i"/><app name="r"/><app name="-@6"><app name="2.0"/></app></app><app name="g"><app name="to_real"><app name="i"/></app></app></app></term></formula>
  <formula><role>assert</role><term><app name="str.in_re"><app name="str.++"><app name="a name"/><app name="&quot;a&quot;&quot;b;&quot;"/><app name="(_ char #x41)"/></app><app name="re.++"><app name="(_ re.loop 1 2)"><app name="re.allchar"/></app><app name="re.all"/></app></app></term></formula>
  <formula><role>assert</role><term><app name="fp.lt"><app name="fp.add"><app name="RNE"/><app name="f"/><app name="(_ to_fp 8 24)"><app name="RTZ"/><app name="1.5"/></app></app><app name="fp"><app name="#b0"/><app name="#x7f"/><app name="#b00000000000000000000000"/></app><app name="(_ +oo 8 24)"/></app></term></formula>
  <formula><role>assert</role><term><app name="=@8"><app name="(_ fp.to_ubv 8)"><app name="RNE"/><app name="f"/></app><app name="concat"><app name="#x0"/><app name="(_ zero_extend 2)"><app name="#b01"/></app></app><app name="(_ repeat 2)"><app name="#xA"/></app><app name="(_ bv9 8)"/></app></term></formula>
  <formula><role>assert</role><term><app name="!"><app name="and"><app name="(_ is cons)"><app name="l"/></app><app name="=@9"><app name="l"/><app name="cons"><app name="1"/><app name="(as nil (Lst Int))"/></app></app></app><app name=":named short"/></app></term></formula>
  <formula><role>assert</role><term><app name="set.member"><app name="tuple"><app name="1"/><app name="2"/></app><app name="rel.join"><app name="edges"/><app name="edges"/></app></app></term></formula>
  <command><role>push</role><attribute name="text">(push 1)</attribute></command>
  <formula><role>assert</role><term><app name="forall@11"><var name="x"/><var name="y"/><app name="!@10"><app name="=&gt;"><app name="even"><var name="x"/></app><app name="odd"><var name="y"/></app></app><app name=":pattern"><app name="even"><var name="x"/></app><app name="odd"><var name="y"/></app></app><app name=":qid parity"/></app></app></term></formula>
  <formula><role>check-sat-assuming</role><term><app name="short"/></term></formula>
  <formula><role>check-sat-assuming</role><term><app name="not"><app name="odd"><app name="2"/></app></app></term><attribute name="continues">yes</attribute></formula>
  <command><role>pop</role><attribute name="text">(pop 1)</attribute></command>
  <command><role>check-sat</role><attribute name="text">(check-sat)</attribute></command>
  <command><role>get-value</role><attribute name="text">(get-value (i (twice i)))</attribute></command>
  <command><role>exit</role><attribute name="text">(exit)</attribute></command>
</document>
