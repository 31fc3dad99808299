<document><version>1</version><origin>sexp</origin>
  <attribute name="note" escaped="yes">\u{20}two\nlines, \u{7} and \\\u{20}</attribute>
  <attribute name="empty"></attribute>
  <signature>
    <sorts><sort>Nat</sort><sort>Int</sort><sort>Bool</sort></sorts>
    <subsort><sort>Nat</sort><sort>Int</sort></subsort>
    <op name="s"><profile><sort>Nat</sort><sort>Nat</sort></profile><iter>yes</iter><attribute name="ctor">yes</attribute></op>
    <op name="*"><profile><sort>Int</sort><sort>Int</sort><sort>Int</sort></profile><profile><sort>Nat</sort><sort>Nat</sort><sort>Nat</sort></profile><variadic>yes</variadic></op>
    <op name="*@1"><name>*</name><profile><sort>Bool</sort><sort>Bool</sort><sort>Bool</sort></profile></op>
    <op name="if"><profile><sort>Bool</sort><any/><any/><kind>Int</kind></profile></op>
    <redeclare name="s"><attribute name="again">yes</attribute></redeclare>
    <variable name="x"><sort>Int</sort><implicit>yes</implicit></variable>
    <literal name="0"><profile><sort>Nat</sort></profile><implicit>yes</implicit></literal>
    <variable name="x@2"><name>x</name><sort>Bool</sort><hidden>yes</hidden><implicit>yes</implicit></variable>
    <builtin name="true"><profile><sort>Bool</sort></profile><implicit>yes</implicit></builtin>
    <binder name="forall"><arity>2</arity><implicit>yes</implicit></binder>
    <tower name="s^100000000000000000000"><base>s</base><height>100000000000000000000</height></tower></signature>
  <laws><origin>declared</origin><theory><law name="assoc" symbol="*"/><law name="unit" symbol="*"><app name="s"><app name="0"/></app></law></theory></laws>
  <laws><origin>detected</origin><stated-by>1</stated-by><theory><law name="absorb-right" symbol="*"><app name="0"/></law></theory></laws>
  <rule><name>zero</name><left><app name="*"><var name="x"/><app name="0"/></app></left><right><app name="0"/></right></rule>
  <equation><role>a role</role><left><app name="*"><var name="x"/><var name="x"/><var name="x"/></app></left><right><var name="x"/></right><condition><var name="x@2"/><app name="true"/></condition><attribute name="k">v</attribute></equation>
  <command><role>check-sat</role></command>
  <formula><term><app name="forall"><var name="x@2"/><app name="*@1"><var name="x@2"/><app name="true"/></app></app></term></formula>
  <item><term><app name="if"><app name="true"/><app name="s^100000000000000000000"><app name="0"/></app><var name="x"/></app></term></item>
</document>
