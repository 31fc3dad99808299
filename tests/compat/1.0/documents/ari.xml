<document><version>1</version><origin>ari</origin>
  <attribute name="@author">tests</attribute>
  <attribute name="comment">Café arithmetic.</attribute>
  <signature>
    <op name="+"><arity>2</arity></op>
    <op name="*"><arity>2</arity></op>
    <op name="++"><arity>2</arity></op>
    <op name="0"/>
    <op name="s"><arity>1</arity></op>
    <op name="é"/>
    <variable name="x"><implicit>yes</implicit></variable>
    <variable name="y"><implicit>yes</implicit></variable></signature>
  <laws><origin>declared</origin><theory><law name="assoc" symbol="+"/><law name="comm" symbol="+"/><law name="comm" symbol="*"/><law name="assoc" symbol="++"/></theory></laws>
  <laws><origin>detected</origin><stated-by>2</stated-by><theory><law name="absorb-right" symbol="*"><app name="0"/></law></theory></laws>
  <rule><left><app name="+"><var name="x"/><app name="0"/></app></left><right><var name="x"/></right></rule>
  <rule><left><app name="*"><var name="x"/><app name="0"/></app></left><right><app name="0"/></right><attribute name="comment">Zero absorbs.</attribute></rule>
  <rule><left><app name="*"><var name="x"/><app name="s"><var name="y"/></app></app></left><right><app name="+"><app name="*"><var name="x"/><var name="y"/></app><var name="x"/></app></right></rule>
  <rule><role>relative</role><left><app name="*"><app name="s"><var name="x"/></app><app name="é"/></app></left><right><app name="+"><var name="x"/><app name="é"/></app></right></rule>
</document>
