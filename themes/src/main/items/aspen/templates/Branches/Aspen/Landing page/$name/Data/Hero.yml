---
ID: "da9e374e-44fb-51af-b7ff-6f22208f3918"
Parent: "8a444b43-339f-533b-bbc0-af3788cb9721"
Template: "ca43248b-767b-5f18-be28-b59872579224"
Path: /sitecore/templates/Branches/Aspen/Landing page/$name/Data/Hero
DB: master
SharedFields:
- ID: "2f3bd9c1-5e3b-5228-9ac4-4a8aaaf61b6f"
  Hint: Dark Picture
  Value: |
    <image mediaid="{391E40C6-2DD9-54E0-BFBF-CF564508579C}" />
- ID: "b9a80bdc-90d7-5a5e-8cc1-ce9e6fc0a97a"
  Hint: Picture
  Value: |
    <image mediaid="{B9161EB4-4ABA-5E74-BE91-E1257AF11BA5}" />
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
