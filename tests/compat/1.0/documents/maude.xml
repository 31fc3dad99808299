<document><version>1</version><origin>maude</origin>
  <attribute name="@module">NUM</attribute>
  <signature>
    <sorts><sort>Atom</sort><sort>Num</sort></sorts>
    <subsort><sort>Atom</sort><sort>Num</sort></subsort>
    <op name="a"><profile><sort>Atom</sort></profile></op>
    <op name="b"><profile><sort>Atom</sort></profile></op>
    <op name="c"><profile><sort>Atom</sort></profile></op>
    <op name="zero"><profile><sort>Num</sort></profile></op>
    <op name="double"><profile><sort>Num</sort><sort>Num</sort></profile></op>
    <op name="_*_"><profile><sort>Num</sort><sort>Num</sort><sort>Num</sort></profile><attribute name="operator-attributes">prec 31</attribute></op>
    <op name="_+_"><profile><sort>Num</sort><sort>Num</sort><sort>Num</sort></profile><attribute name="operator-attributes">prec 33</attribute></op>
    <variable name="N"><sort>Num</sort><implicit>yes</implicit></variable></signature>
  <laws><origin>declared</origin><theory><law name="assoc" symbol="_*_"/><law name="comm" symbol="_*_"/><law name="assoc" symbol="_+_"/><law name="comm" symbol="_+_"/></theory></laws>
  <laws><origin>detected</origin><stated-by>1</stated-by><theory><law name="absorb-left" symbol="_*_"><app name="zero"/></law></theory></laws>
  <equation><left><app name="_*_"><app name="zero"/><var name="N"/></app></left><right><app name="zero"/></right></equation>
  <equation><left><app name="double"><app name="a"/></app></left><right><app name="_+_"><app name="a"/><app name="a"/></app></right></equation>
  <equation><left><app name="double"><app name="b"/></app></left><right><app name="_+_"><app name="b"/><app name="b"/></app></right></equation>
</document>
