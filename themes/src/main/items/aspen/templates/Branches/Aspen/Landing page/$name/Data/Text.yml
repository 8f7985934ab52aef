---
ID: "c6096ca5-849d-5c6a-aeea-08ce155a5efe"
Parent: "8a444b43-339f-533b-bbc0-af3788cb9721"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/templates/Branches/Aspen/Landing page/$name/Data/Text
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: |
        <h2>Tell the story</h2>
        <p>Begin with what matters most to your reader, and end with what to do next.</p>
