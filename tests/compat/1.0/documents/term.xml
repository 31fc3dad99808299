<document><version>1</version><origin>term</origin>
  <signature>
    <variable name="X"><implicit>yes</implicit></variable>
    <op name="0"><implicit>yes</implicit></op>
    <op name="*"><arity>2</arity><implicit>yes</implicit></op>
    <variable name="Y"><implicit>yes</implicit></variable>
    <op name="f"><arity>2</arity><implicit>yes</implicit></op>
    <op name="s"><arity>1</arity><iter>yes</iter><implicit>yes</implicit></op>
    <op name="größe"><implicit>yes</implicit></op>
    <op name="-1"><implicit>yes</implicit></op>
    <op name="a b"><arity>2</arity><implicit>yes</implicit></op>
    <op name="1"><implicit>yes</implicit></op>
    <tower name="s^1000"><base>s</base><height>1000</height></tower></signature>
  <laws><origin>declared</origin><theory><law name="unit" symbol="*"><app name="1"/></law></theory></laws>
  <laws><origin>detected</origin><stated-by>1</stated-by><theory><law name="absorb-right" symbol="*"><app name="0"/></law></theory></laws>
  <laws><origin>detected</origin><stated-by>2</stated-by><theory><law name="comm" symbol="f"/></theory></laws>
  <rule><left><app name="*"><var name="X"/><app name="0"/></app></left><right><app name="0"/></right></rule>
  <equation><left><app name="f"><var name="X"/><var name="Y"/></app></left><right><app name="f"><var name="Y"/><var name="X"/></app></right></equation>
  <item><term><app name="s^1000"><app name="0"/></app></term></item>
  <item><term><app name="a b"><app name="größe"/><app name="-1"/></app></term></item>
</document>
